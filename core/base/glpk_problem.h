#pragma once

#include <memory>

struct glp_prob;

namespace beamwright {

using GlpkProblem = std::unique_ptr<glp_prob, void (*)(glp_prob*)>;

/// Empty, to be maximised, and silent. It must stay on the thread that made it.
[[nodiscard]] GlpkProblem makeGlpkProblem();

} // namespace beamwright
