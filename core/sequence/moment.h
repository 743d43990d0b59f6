#pragma once

#include "core/lamp/design.h"
#include "core/sequence/exposure.h"
#include "core/sequence/situation.h"

namespace beamwright {

/// What one tick of a sequence gives.
struct Moment {
    Situation situation;
    DesignLevels levels;             ///< Quantised, and within the power limits.
    Degrees levelling;               ///< How far the motor has raised the lamps.
    std::vector<Exposure> exposures; ///< Of the protected road users, where they truly are.
    std::vector<glm::dvec3> escapePath;
    Lumens kept;    ///< The flux above low beam, as far as high beam would add it.
    Lumens offered; ///< What high beam would add.

    /// What adds to the V of the lamps' aim.
    [[nodiscard]] Degrees tilt() const { return {situation.pitch.value + levelling.value}; }
    bool operator==(const Moment&) const = default;
};

/// The figures of a whole run.
struct Tally {
    std::size_t ticks = 0;
    std::size_t ticksOverLimit = 0;
    std::size_t ticksLowBeamOver = 0;
    double kept = 0.0;
    double offered = 0.0;

    void add(const Moment& moment) {
        ++ticks;
        ticksOverLimit += std::ranges::any_of(moment.exposures, &Exposure::overLimit) ? 1 : 0;
        ticksLowBeamOver += std::ranges::any_of(moment.exposures, &Exposure::lowBeamOver) ? 1 : 0;
        kept += moment.kept.value;
        offered += moment.offered.value;
    }

    /// 0 to 1; 0 where high beam would add nothing.
    [[nodiscard]] double lightKept() const { return offered > 0.0 ? kept / offered : 0.0; }
};

} // namespace beamwright
