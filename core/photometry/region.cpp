#include "core/photometry/region.h"

#include "core/simd/row_kernels.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

/// Above this many samples, the parts of cells that a region leaves out hardly matter.
constexpr std::size_t mostForExactBounds = 64;

struct Stretch {
    std::size_t first = 0;
    std::size_t count = 0;
    Bounds fractions;
    bool isCovered = false;
};

Stretch stretchOf(const Axis& axis, Bounds range) {
    constexpr double rounding = 1e-7;
    const Bounds wide{range.least - rounding, range.most + rounding};
    if (wide.most < axis.front() || wide.least > axis.back()) {
        return {};
    }
    const Axis::Position from = axis.locate(std::max(wide.least, axis.front())).value_or(Axis::Position{});
    const Axis::Position to = axis.locate(std::min(wide.most, axis.back())).value_or(from);
    return {from.index,
            to.index + 2 - from.index,
            {from.fraction, to.fraction},
            wide.least >= axis.front() && wide.most <= axis.back()};
}

/// The grid line `line` of `count`, but the region's own ends for the first and the last.
Axis::Position lineOf(std::size_t line, std::size_t count, Bounds fractions) {
    return line + 1 == count ? Axis::Position{line - 1, fractions.most}
                             : Axis::Position{line, line == 0 ? fractions.least : 0.0};
}

} // namespace

Region regionOf(const Grid& grid, const Extent& extent) {
    const Stretch h = stretchOf(grid.h, extent.h);
    const Stretch v = stretchOf(grid.v, extent.v);
    const Window window{h.first, v.first, h.count, v.count};
    return {window.size() > 0 ? window : Window{}, h.fractions, v.fractions, h.isCovered && v.isCovered};
}

Bounds boundsOn(const Region& region, const Window& stored, std::span<const float> samples) {
    const Window part = common(region.window, stored);
    constexpr double none = std::numeric_limits<double>::infinity();
    Bounds bounds = region.isCovered && part == region.window ? Bounds{none, -none} : Bounds{};
    const auto include = [&](double least, double most) {
        bounds = {std::min(bounds.least, least), std::max(bounds.most, most)};
    };
    const auto rowOf = [&](std::size_t row) {
        return samples.subspan((part.row + row - stored.row) * stored.columns + part.column - stored.column,
                               part.columns);
    };
    if (part != region.window || part.size() > mostForExactBounds) {
        for (std::size_t row = 0; row < part.rows; ++row) {
            const auto [least, most] = rows::rangeOf(rowOf(row));
            include(least, most);
        }
        return bounds;
    }
    for (std::size_t row = 0; row < part.rows; ++row) {
        const Axis::Position v = lineOf(row, part.rows, region.up);
        const auto below = rowOf(v.index);
        const auto above = rowOf(v.index + 1);
        for (std::size_t column = 0; column < part.columns; ++column) {
            const auto [left, right] = lineOf(column, part.columns, region.across);
            const double value = (below[left] * (1.0 - right) + below[left + 1] * right) * (1.0 - v.fraction) +
                                 (above[left] * (1.0 - right) + above[left + 1] * right) * v.fraction;
            include(value, value);
        }
    }
    return bounds;
}

} // namespace beamwright
