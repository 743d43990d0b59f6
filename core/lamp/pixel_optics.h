#pragma once

#include "core/base/result.h"
#include "core/photometry/distribution.h"

#include <glm/vec2.hpp>

namespace beamwright {

/// Pixels of equal size in H and V, over a field of view in their module's own angles. They are counted as in
/// an image: row by row from the top left. So is a Window on them.
struct Raster {
    std::size_t columns = 1;
    std::size_t rows = 1;
    Extent field{{-1.0, 1.0}, {-1.0, 1.0}};

    [[nodiscard]] std::size_t size() const { return columns * rows; }
    [[nodiscard]] Window whole() const { return {0, 0, columns, rows}; }

    /// The width and the height of a pixel in degrees.
    [[nodiscard]] glm::dvec2 pitch() const {
        return {field.h.length() / static_cast<double>(columns), field.v.length() / static_cast<double>(rows)};
    }

    /// A place is in pixels from the top left corner, so the first pixel's centre is (0.5, 0.5).
    [[nodiscard]] Direction directionAt(const glm::dvec2& place) const;
    [[nodiscard]] glm::dvec2 placeOf(Direction direction) const;

    [[nodiscard]] glm::dvec2 centreOf(std::size_t pixel) const;
    [[nodiscard]] Extent extentOf(const Window& pixels) const;

    /// The pixels that the rectangle between two places touches.
    [[nodiscard]] Window pixelsBetween(const glm::dvec2& first, const glm::dvec2& second) const;
    [[nodiscard]] Window pixelsMeeting(const Extent& extent) const;

    bool operator==(const Raster&) const = default;
};

/// What a pixel module is made from. docs/pixel-lamps.md gives the light of each pixel.
struct PixelOptics {
    SharedDistribution fullOn; ///< With every pixel at 100 %.
    Raster raster;
    Degrees blur;            ///< The standard deviation of a Gaussian.
    double contrast = 400.0; ///< Of full-on to a small dark patch within it.

    bool operator==(const PixelOptics&) const = default;
};

inline constexpr Bounds rasterSideBounds{1.0, 4096.0};
inline constexpr Bounds fieldBounds{-90.0, 90.0};
inline constexpr Bounds blurBounds{0.0, 10.0};
inline constexpr Bounds contrastBounds{2.0, 1e9};

/// The most blur that a raster takes: the work per sample grows with it.
[[nodiscard]] Degrees mostBlurOf(const Raster& raster);

/// Fails unless the numbers are within their bounds, and the field lies within the full-on beam's angles.
[[nodiscard]] Status checkOptics(const PixelOptics& optics);

/// Half a pixel.
[[nodiscard]] Degrees usualBlurOf(const Raster& raster);

/// A start for the user: 320 x 80 pixels over the field where the beam has 5 % of its peak.
[[nodiscard]] PixelOptics suggestedOptics(SharedDistribution fullOn);

} // namespace beamwright
