#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/rules/check.h"

namespace beamwright {

/// How lamps differ from their design. Spreads are standard deviations of normal distributions.
struct Scatter {
    std::size_t trials = 1000;
    Degrees aimH{0.1};
    Degrees aimV{0.05};
    double fluxPercent = 5.0; ///< Of each source independently, but of a pixel module as a whole.
    std::uint64_t seed = 1;
};

inline constexpr Bounds trialBounds{1.0, 1e6};
inline constexpr Bounds seedBounds{0.0, 1e9};
inline constexpr Bounds aimScatterBounds{0.0, 5.0};
inline constexpr Bounds fluxScatterBounds{0.0, 50.0};

/// The check of a lamp in which one source is dark, or all of the pixel module that it begins.
struct Outage {
    SourceId source;
    Finding worst;
    std::size_t failures = 0; ///< Requirements that fail now, and did not before.
};

struct Robustness {
    Check nominal;
    Scatter scatter;
    std::size_t passes = 0;            ///< Trials in which nothing that the beam covers fails.
    std::vector<std::size_t> failures; ///< For each requirement, the trials in which it fails.
    std::vector<Outage> outages;       ///< For each lit source, the worst first.

    [[nodiscard]] double passRate() const {
        return static_cast<double>(passes) / static_cast<double>(scatter.trials);
    }
    /// Wilson's 95 % interval.
    [[nodiscard]] Bounds passRateInterval() const;
};

/// The same seed gives the same result on every machine. Fails if the beam covers nothing of the rule.
[[nodiscard]] Result<Robustness> studyRobustness(const Rule& rule, const Specimen& specimen, bool reaim,
                                                 const Scatter& scatter, const Progress& progress = {});

} // namespace beamwright
