#include "core/lamp/pixel_paint.h"

#include "core/base/parallel.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <atomic>

namespace beamwright {
namespace {

Ink solid(float level, bool inside) {
    return {level, inside ? 1.0F : 0.0F};
}

/// How far along `way` the foot of `point` lies, held to its ends.
double shareAlong(const glm::dvec2& way, const glm::dvec2& point) {
    const double squared = glm::dot(way, way);
    return squared > 0.0 ? std::clamp(glm::dot(point, way) / squared, 0.0, 1.0) : 0.0;
}

} // namespace

bool paint(Levels& levels, const PixelRun& run, const Stencil& stencil, Blend blend) {
    const Window& pixels = stencil.pixels;
    std::vector<float> painted(pixels.size());
    const auto lineOf = [&](std::size_t row) {
        return std::span(painted).subspan(row * pixels.columns, pixels.columns);
    };
    std::atomic<bool> covers = false;
    inParallel(pixels.rows, 8192 / (pixels.columns + 1) + 1, [&](std::size_t first, std::size_t end) {
        float mostCover = 0.0F;
        for (std::size_t row = first; row < end; ++row) {
            const std::span<float> line = lineOf(row);
            levels.read(run.sourceAt(pixels.column, pixels.row + row), line);
            for (std::size_t column = 0; column < line.size(); ++column) {
                const Ink ink = stencil.inkAt(glm::dvec2(pixels.column + column, pixels.row + row) + 0.5);
                const float level = blend == Blend::Multiply ? line[column] * ink.level : ink.level;
                line[column] = std::clamp(std::lerp(line[column], level, ink.cover), 0.0F, 1.0F);
                mostCover = std::max(mostCover, ink.cover);
            }
        }
        if (mostCover > 0.0F) {
            covers = true;
        }
    });
    for (std::size_t row = 0; row < pixels.rows; ++row) {
        levels.write(run.sourceAt(pixels.column, pixels.row + row), lineOf(row));
    }
    return covers;
}

Stencil strokeStencil(const Raster& raster, Direction from, Direction to, Degrees width, float level) {
    const glm::dvec2 start = glm::floor(raster.placeOf(from)) + 0.5;
    const glm::dvec2 end = glm::floor(raster.placeOf(to)) + 0.5;
    const glm::dvec2 radius = glm::max(width.value / 2.0 / raster.pitch(), 0.5);
    const glm::dvec2 way = (end - start) / radius;
    return {raster.pixelsBetween(glm::min(start, end) - radius, glm::max(start, end) + radius),
            [=](const glm::dvec2& centre) {
                const glm::dvec2 point = (centre - start) / radius;
                return solid(level, glm::length(point - shareAlong(way, point) * way) <= 1.0);
            }};
}

Stencil rectangleStencil(const Raster& raster, Direction first, Direction second, float level) {
    // An edge that is typed as a pixel's border must not take in the next pixel.
    constexpr double rounding = 1e-6;
    const glm::dvec2 least = glm::min(raster.placeOf(first), raster.placeOf(second)) + rounding;
    const glm::dvec2 most = glm::max(raster.placeOf(first), raster.placeOf(second)) - rounding;
    return {raster.pixelsBetween(least, glm::max(least, most)),
            [=](const glm::dvec2& /*centre*/) { return solid(level, true); }};
}

bool isInside(std::span<const glm::dvec2> polygon, const glm::dvec2& point) {
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const glm::dvec2& from = polygon[i];
        const glm::dvec2& to = polygon[i + 1 == polygon.size() ? 0 : i + 1];
        if ((from.y <= point.y) != (to.y <= point.y) &&
            point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
            inside = !inside;
        }
    }
    return inside;
}

Stencil polygonStencil(const Raster& raster, std::span<const Direction> corners, float level) {
    std::vector<glm::dvec2> places;
    std::optional<Extent> extent;
    for (const Direction corner : corners) {
        places.push_back(raster.placeOf(corner));
        extent = including(extent, corner);
    }
    return {extent ? raster.pixelsMeeting(*extent) : Window{},
            [=](const glm::dvec2& centre) { return solid(level, isInside(places, centre)); }};
}

Stencil gradientStencil(const Raster& raster, Direction from, Direction to, float first, float last) {
    const glm::dvec2 start = raster.placeOf(from);
    const glm::dvec2 pitch = raster.pitch();
    const glm::dvec2 way = (raster.placeOf(to) - start) * pitch;
    return {raster.whole(), [=](const glm::dvec2& centre) {
                return solid(
                    std::lerp(first, last, static_cast<float>(shareAlong(way, (centre - start) * pitch))),
                    true);
            }};
}

Ink meanInk(const Mask& picture, const glm::dvec2& least, const glm::dvec2& most) {
    const glm::dvec2 size(picture.size.width, picture.size.height);
    // Rounding must not mix a trace of the neighbours into a picture of the raster's own size.
    constexpr double rounding = 1e-7;
    const glm::dvec2 from = glm::clamp(least * size + rounding, glm::dvec2(0.0), size - 2.0 * rounding);
    const glm::dvec2 to = glm::clamp(most * size - rounding, from + rounding, size - rounding);
    const auto overlap = [](int index, double start, double end) {
        return std::min(index + 1.0, end) - std::max<double>(index, start);
    };
    double area = 0.0;
    double cover = 0.0;
    double light = 0.0;
    for (auto row = static_cast<int>(from.y); row < to.y; ++row) {
        for (auto column = static_cast<int>(from.x); column < to.x; ++column) {
            const double part = overlap(column, from.x, to.x) * overlap(row, from.y, to.y);
            const Ink& ink = picture.inks[PixelSize{picture.size.width, row}.count() + column];
            area += part;
            cover += part * ink.cover;
            light += part * ink.cover * ink.level;
        }
    }
    return cover > 0.0 ? Ink{static_cast<float>(light / cover), static_cast<float>(cover / area)} : Ink{};
}

Stencil maskStencil(const Raster& raster, const Mask& picture) {
    const glm::dvec2 size(raster.columns, raster.rows);
    return {raster.whole(), [size, &picture](const glm::dvec2& centre) {
                return meanInk(picture, (centre - 0.5) / size, (centre + 0.5) / size);
            }};
}

} // namespace beamwright
