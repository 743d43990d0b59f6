#pragma once

#include "core/sequence/lamp_model.h"

namespace beamwright {

/// Moves a beam without moving the lamp, by handing levels along the rows and columns of each LED matrix and
/// raster. The model must outlive it.
class BeamShift {
public:
    explicit BeamShift(const LampModel& model);

    /// Each source takes the level that was `by` to the left of it and below it. The ends of a row or column
    /// hold outward, and sources beside the matrix stay as they are.
    [[nodiscard]] DesignLevels shifted(DesignLevels levels, Direction by) const;

private:
    struct Stop {
        double angle = 0.0;
        std::size_t source = 0;
    };
    using Line = std::vector<Stop>; ///< In ascending order of angle.

    static void shiftAlong(const std::vector<Line>& lines, double degrees, FlatLevels& levels);

    const LampModel* model_;
    std::vector<Line> rows_;
    std::vector<Line> columns_;
};

/// Shifts anew only when the levels or the angle have changed, so that a steady bend keeps its pages.
class ShiftMemo {
public:
    [[nodiscard]] const DesignLevels& of(const BeamShift& shift, const DesignLevels& levels, Direction by);

private:
    DesignLevels levels_;
    Direction by_;
    DesignLevels result_;
};

} // namespace beamwright
