#pragma once

#include "core/base/warn.h"
#include "core/project/project.h"

namespace beamwright {

/// Where a new revision of the optics goes.
struct RevisionScope {
    std::size_t design = 0;
    LampChoice lamps = LampChoice::Both;
    std::optional<std::size_t> module; ///< Without it, all modules of those lamps.
    bool keepOthers = false; ///< Sources that the revision lacks keep their light, rather than go dark.
};

/// Gives the sources the photometry and names of `revision`. Every source keeps its number, so levels, wiring
/// and sequences stay as they are: one that the revision lacks goes dark, and new ones come after all others,
/// off.
///
/// Sources are paired by name if most names agree, and otherwise by their order. `warn` hears of what went
/// dark, came new or moved far. On an error the project is unchanged.
[[nodiscard]] Status applyRevision(Project& project, const RevisionScope& scope, const Module& revision,
                                   const Warn& warn);

} // namespace beamwright
