#pragma once

#include <glm/vec2.hpp>

#include <cstddef>
#include <vector>

namespace beamwright {

/// A rectangle on the plane that a view shows, in that plane's units. x grows to the right and y upward.
struct Area {
    double left = 0.0;
    double right = 1.0;
    double bottom = 0.0;
    double top = 1.0;

    [[nodiscard]] double width() const { return right - left; }
    [[nodiscard]] double height() const { return top - bottom; }

    bool operator==(const Area&) const = default;
};

struct PixelSize {
    int width = 0;
    int height = 0;

    [[nodiscard]] std::size_t count() const {
        return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    }

    bool operator==(const PixelSize&) const = default;
};

/// One physical value per pixel, row by row from the top.
struct Field {
    PixelSize size;
    std::vector<float> values;

    [[nodiscard]] float at(int column, int row) const {
        return values[static_cast<std::size_t>(row) * static_cast<std::size_t>(size.width) + column];
    }
};

/// Where the centre of a pixel lies when `size` pixels fill `area`. Column and row may be fractional.
[[nodiscard]] inline glm::dvec2 pixelCentre(const Area& area, PixelSize size, double column, double row) {
    return {area.left + (column + 0.5) * area.width() / size.width,
            area.top - (row + 0.5) * area.height() / size.height};
}

/// `area`, grown about its centre until `size` pixels are square on it.
[[nodiscard]] inline Area withSquarePixels(const Area& area, PixelSize size) {
    const double across = area.width() / size.width;
    const double up = area.height() / size.height;
    const double pitch = across > up ? across : up;
    const double moreWidth = (pitch * size.width - area.width()) / 2.0;
    const double moreHeight = (pitch * size.height - area.height()) / 2.0;
    return {area.left - moreWidth, area.right + moreWidth, area.bottom - moreHeight, area.top + moreHeight};
}

} // namespace beamwright
