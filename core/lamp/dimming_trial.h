#pragma once

#include "core/lamp/beam.h"

#include <random>

namespace beamwright {

/// Dims a design as the window does, step by step, and tells how long each new beam takes. The design must
/// outlive it.
class DimmingTrial {
public:
    /// The chosen lamps must have sources.
    DimmingTrial(const Design& design, LampChoice lamps);

    /// Each gives sources other levels above 0, and returns the ms that `lightUp` took.
    double changeAll();
    /// Another source each time, and in each of the chosen lamps.
    double changeOne();

    [[nodiscard]] const Beam& beam() const { return lighting_.inSpace; }

private:
    void change(SourceId source);
    double relight();

    const Design* design_;
    LampChoice lamps_;
    DesignLevels levels_;
    Lighting lighting_;
    std::minstd_rand random_;
};

} // namespace beamwright
