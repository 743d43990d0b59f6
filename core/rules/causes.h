#pragma once

#include "core/analysis/probe.h"
#include "core/rules/judge.h"

namespace beamwright {

/// The sources to turn to for a finding.
struct Causes {
    /// Too little light: the sources that could still add some. Otherwise those that give what there is.
    bool couldAdd = false;
    std::vector<Contribution> sources; ///< The strongest first; together about 90 % of the whole.
};

/// `specimen` is the one that was judged, of `design`.
[[nodiscard]] Causes causesOf(const Requirement& requirement, const Finding& finding, const Specimen& specimen,
                              const Design& design);

} // namespace beamwright
