#pragma once

#include "core/lamp/design.h"
#include "core/photometry/mask.h"

#include <functional>

namespace beamwright {

/// A shape on a raster.
struct Stencil {
    Window pixels;                                      ///< It covers nothing outside them.
    std::function<Ink(const glm::dvec2& centre)> inkAt; ///< Of a pixel, as a place on the raster.
};

/// Whether ink takes the place of a level, or dims it by its own.
enum class Blend : std::uint8_t { Replace, Multiply };

/// Returns whether the stencil covers any pixel.
bool paint(Levels& levels, const PixelRun& run, const Stencil& stencil, Blend blend = Blend::Replace);

// Directions are in the module's own angles, so one gesture paints lamps with different rasters alike.

/// A round brush drawn from one direction to another. The thinnest paints a line of single pixels.
[[nodiscard]] Stencil strokeStencil(const Raster& raster, Direction from, Direction to, Degrees width,
                                    float level);

/// Every pixel that the rectangle between two corners touches.
[[nodiscard]] Stencil rectangleStencil(const Raster& raster, Direction first, Direction second, float level);

/// The pixels whose centres the polygon encloses.
[[nodiscard]] Stencil polygonStencil(const Raster& raster, std::span<const Direction> corners, float level);

/// Over the whole raster: `first` at and before `from`, `last` at and beyond `to`, and linear between them.
[[nodiscard]] Stencil gradientStencil(const Raster& raster, Direction from, Direction to, float first,
                                      float last);

/// The picture, stretched over the raster. Each pixel gets the mean of what lies on it. The picture must
/// outlive the stencil.
[[nodiscard]] Stencil maskStencil(const Raster& raster, const Mask& picture);

/// The mean over a rectangle of the picture, whose sides run from 0 to 1. The level is that of what is covered.
[[nodiscard]] Ink meanInk(const Mask& picture, const glm::dvec2& least, const glm::dvec2& most);

/// By the even-odd rule.
[[nodiscard]] bool isInside(std::span<const glm::dvec2> polygon, const glm::dvec2& point);

} // namespace beamwright
