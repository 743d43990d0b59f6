#include "core/lamp/pixel_optics.h"

#include "core/base/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// The first of the pixels that a range of places touches, and how many there are.
std::pair<std::size_t, std::size_t> pixelsTouched(double one, double other, std::size_t count) {
    const auto held = [&](double place) {
        return static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(count)));
    };
    const std::size_t first = held(std::floor(std::min(one, other)));
    return {first, held(std::floor(std::max(one, other)) + 1.0) - first};
}

Status checkField(const char* name, Bounds field, const Axis& measured) {
    constexpr double narrowest = 0.01;
    if (!fieldBounds.contains(field.least) || !fieldBounds.contains(field.most) || field.length() < narrowest) {
        return fail(
            fmt::format("the field of view must ascend by at least {} deg within -90 to 90, but {} runs "
                        "from {:g} to {:g}.",
                        narrowest, name, field.least, field.most));
    }
    if (!measured.locate(field.least) || !measured.locate(field.most)) {
        return fail(
            fmt::format("the field of view runs from {0} {1:g} to {2:g}, but the full-on beam covers only "
                        "{0} {3:g} to {4:g}.",
                        name, field.least, field.most, measured.front(), measured.back()));
    }
    return {};
}

/// Widened to tenths of a degree, as far as the axis goes.
Bounds tidyField(Bounds bright, const Axis& axis) {
    const Bounds allowed{std::max(axis.front(), fieldBounds.least), std::min(axis.back(), fieldBounds.most)};
    const Bounds field{std::max(std::floor(10.0 * bright.least + 1e-6) / 10.0, allowed.least),
                       std::min(std::ceil(10.0 * bright.most - 1e-6) / 10.0, allowed.most)};
    return field.length() > 0.0 ? field : allowed;
}

} // namespace

Direction Raster::directionAt(const glm::dvec2& place) const {
    return {{field.h.least + place.x * pitch().x}, {field.v.most - place.y * pitch().y}};
}

glm::dvec2 Raster::placeOf(Direction direction) const {
    return glm::dvec2(direction.h.value - field.h.least, field.v.most - direction.v.value) / pitch();
}

glm::dvec2 Raster::centreOf(std::size_t pixel) const {
    const std::size_t row = pixel / columns;
    return glm::dvec2(pixel % columns, row) + 0.5;
}

Extent Raster::extentOf(const Window& pixels) const {
    const Direction topLeft = directionAt({pixels.column, pixels.row});
    const Direction bottomRight = directionAt({pixels.column + pixels.columns, pixels.row + pixels.rows});
    return {{topLeft.h.value, bottomRight.h.value}, {bottomRight.v.value, topLeft.v.value}};
}

Window Raster::pixelsBetween(const glm::dvec2& first, const glm::dvec2& second) const {
    const auto [column, across] = pixelsTouched(first.x, second.x, columns);
    const auto [row, down] = pixelsTouched(first.y, second.y, rows);
    return across > 0 && down > 0 ? Window{column, row, across, down} : Window{};
}

Window Raster::pixelsMeeting(const Extent& extent) const {
    return pixelsBetween(placeOf({{extent.h.least}, {extent.v.least}}),
                         placeOf({{extent.h.most}, {extent.v.most}}));
}

Degrees mostBlurOf(const Raster& raster) {
    constexpr double pixels = 32.0;
    return {std::min(pixels * std::min(raster.pitch().x, raster.pitch().y), blurBounds.most)};
}

Status checkOptics(const PixelOptics& optics) {
    const Raster& raster = optics.raster;
    if (!rasterSideBounds.contains(static_cast<double>(raster.columns)) ||
        !rasterSideBounds.contains(static_cast<double>(raster.rows)) || raster.size() > limits::pixelsPerLamp) {
        return fail(
            fmt::format("a raster has 1 to {} columns and rows, and at most {} pixels, but this one has {} "
                        "x {}.",
                        rasterSideBounds.most, limits::pixelsPerLamp, raster.columns, raster.rows));
    }
    const Grid& grid = optics.fullOn->grid();
    Status fits = checkField("H", raster.field.h, grid.h).and_then([&] {
        return checkField("V", raster.field.v, grid.v);
    });
    if (fits && !Bounds{0.0, mostBlurOf(raster).value}.contains(optics.blur.value)) {
        return fail(
            fmt::format("the blur must be from 0 to {:.4g} deg for pixels of this size, but it is {:g}.",
                        mostBlurOf(raster).value, optics.blur.value));
    }
    if (fits && !contrastBounds.contains(optics.contrast)) {
        return fail(fmt::format("the contrast must be from {:g} to {:g}, but it is {:g}.", contrastBounds.least,
                                contrastBounds.most, optics.contrast));
    }
    return fits;
}

Degrees usualBlurOf(const Raster& raster) {
    const Degrees half{std::round(500.0 * std::max(raster.pitch().x, raster.pitch().y)) / 1000.0};
    return std::min(half, mostBlurOf(raster));
}

PixelOptics suggestedOptics(SharedDistribution fullOn) {
    const Grid& grid = fullOn->grid();
    const Window& lit = fullOn->lit();
    const double threshold = 0.05 * peakOf(*fullOn).intensity.value;
    std::optional<Extent> bright;
    for (std::size_t row = lit.row; row < lit.row + lit.rows; ++row) {
        for (std::size_t column = lit.column; column < lit.column + lit.columns; ++column) {
            if (fullOn->sample(column, row) >= threshold) {
                bright = including(bright, {{grid.h[column]}, {grid.v[row]}});
            }
        }
    }
    const Extent found = bright.value_or(extentOf(grid));
    const Raster raster{320, 80, {tidyField(found.h, grid.h), tidyField(found.v, grid.v)}};
    return {.fullOn = std::move(fullOn), .raster = raster, .blur = usualBlurOf(raster)};
}

} // namespace beamwright
