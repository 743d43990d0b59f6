#pragma once

#include "core/base/result.h"
#include "core/base/units.h"

#include <vector>

namespace beamwright {

/// One axis of a file, in the order written, with the line that each angle stands on.
struct WrittenAxis {
    std::vector<double> degrees;
    std::vector<std::size_t> lines;

    void add(double angle, std::size_t line);
};

/// Says what is wrong with an axis, which must hold `fewest` or more angles within `bounds`, ascending or
/// descending. `name` is "horizontal" or the like.
[[nodiscard]] Status checkAxis(const std::string& file, const WrittenAxis& axis, std::string_view name,
                               Bounds bounds, std::size_t fewest = 2);

/// Refuses counts of angles beyond the limits. They are doubles, as a header may claim anything.
[[nodiscard]] Status checkGridSize(const std::string& file, std::size_t line, double first, double second);

/// An angle of the result, and which of the written ones has its values.
struct MappedAngle {
    double degrees = 0.0;
    std::size_t written = 0;
};

/// Strictly ascending.
using AxisMap = std::vector<MappedAngle>;

/// Sorted, and with the first of any angles that coincide.
[[nodiscard]] AxisMap inOrder(AxisMap angles);

/// The written angles, each plus `offset`.
[[nodiscard]] AxisMap mapOf(const WrittenAxis& axis, double offset = 0.0);

/// With their mirror images about an angle.
[[nodiscard]] AxisMap reflected(AxisMap angles, double about);

/// Once round from the first angle, and back to its values.
[[nodiscard]] AxisMap closed(AxisMap angles);

} // namespace beamwright
