#pragma once

#include "core/base/progress.h"
#include "core/lamp/beam.h"
#include "core/project/project.h"
#include "core/sequence/moment.h"

namespace beamwright {

/// A design at some levels, with all that is needed to show it away from its project.
struct NamedBeam {
    Design design;
    std::string function; ///< Or what stands in for one, such as "oncoming at 2.40 s".
    DesignLevels levels;
    std::optional<Moment> moment;
    Sequence sequence; ///< Of the moment.

    /// "hd84, low"
    [[nodiscard]] std::string title() const { return design.name + ", " + function; }

    /// With the moment's pitch. Sums of `earlier` that still hold are not formed again.
    [[nodiscard]] Lighting light(LampChoice overAngles, LampChoice inSpace, const Lighting& earlier = {}) const;
};

/// Fails if the project no longer has what the choice names.
[[nodiscard]] Result<NamedBeam> findBeam(const Project& project, const BeamChoice& choice,
                                         const Progress& progress = {});

/// Those of the project's comparison. Until the user has chosen any: the first design's first function, and the
/// same on the next design or else the next function.
[[nodiscard]] std::vector<BeamChoice> comparedBeams(const Project& project);

} // namespace beamwright
