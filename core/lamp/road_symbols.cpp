#include "core/lamp/road_symbols.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace beamwright {
namespace {

/// In a square from -1 to 1, with x to the right and y ahead.
using Polygon = std::vector<glm::dvec2>;

constexpr double guideLineMetres = 0.15;

/// The surround's size, against the symbol's.
constexpr double surroundScale = 1.25;

Polygon bar(const glm::dvec2& from, const glm::dvec2& to, double width) {
    const glm::dvec2 along = glm::normalize(to - from);
    const glm::dvec2 aside = glm::dvec2(-along.y, along.x) * (width / 2.0);
    return {from - aside, to - aside, to + aside, from + aside};
}

Polygon turnArrow(double side) {
    Polygon arrow{{-0.85, -1.0}, {-0.4, -1.0}, {-0.4, 0.05}, {0.2, 0.05},  {0.2, -0.4},
                  {1.0, 0.3},    {0.2, 1.0},   {0.2, 0.55},  {-0.85, 0.55}};
    for (glm::dvec2& corner : arrow) {
        corner.x *= side;
    }
    return arrow;
}

std::vector<Polygon> snowflake() {
    const auto toward = [](int sixths) {
        return glm::dvec2(std::sin(sixths * std::numbers::pi / 3.0), std::cos(sixths * std::numbers::pi / 3.0));
    };
    std::vector<Polygon> bars;
    for (int arm = 0; arm < 6; ++arm) {
        bars.push_back(bar({0.0, 0.0}, toward(arm), 0.15));
        for (const int twig : {arm - 1, arm + 1}) {
            bars.push_back(bar(0.58 * toward(arm), 0.58 * toward(arm) + 0.32 * toward(twig), 0.13));
        }
    }
    return bars;
}

std::vector<Polygon> stripes(int count, double width) {
    std::vector<Polygon> bars;
    for (int i = 0; i < count; ++i) {
        const double x = std::lerp(-1.0 + width / 2.0, 1.0 - width / 2.0, i / (count - 1.0));
        bars.push_back(bar({x, -1.0}, {x, 1.0}, width));
    }
    return bars;
}

std::vector<Polygon> polygonsOf(RoadSymbol symbol, const RoadPlace& place) {
    switch (symbol) {
    case RoadSymbol::GuideLines:
        return stripes(2, std::min(2.0 * guideLineMetres / place.width, 0.8));
    case RoadSymbol::Ahead:
        return {{{-0.3, -1.0}, {0.3, -1.0}, {0.3, -0.1}, {1.0, -0.1}, {0.0, 1.0}, {-1.0, -0.1}, {-0.3, -0.1}}};
    case RoadSymbol::Left:
        return {turnArrow(-1.0)};
    case RoadSymbol::Right:
        return {turnArrow(1.0)};
    case RoadSymbol::Warning:
        return {{{-1.0, -1.0},
                 {1.0, -1.0},
                 {0.0, 1.0},
                 {-1.0, -1.0},
                 {-0.72, -0.82},
                 {0.0, 0.62},
                 {0.72, -0.82},
                 {-0.72, -0.82}},
                bar({0.0, -0.38}, {0.0, 0.15}, 0.17),
                bar({0.0, -0.7}, {0.0, -0.53}, 0.17)};
    case RoadSymbol::Snowflake:
        return snowflake();
    case RoadSymbol::Crossing:
        return stripes(4, 2.0 / 7.0);
    case RoadSymbol::Cross:
        break;
    }
    return {bar({-0.85, -0.85}, {0.85, 0.85}, 0.4), bar({-0.85, 0.85}, {0.85, -0.85}, 0.4)};
}

/// From a module's pixels to the square of a drawing.
struct Projection {
    Pose pose;
    const Raster& raster;
    const RoadPlace& place;

    /// Nothing for a ray that does not meet the ground.
    [[nodiscard]] std::optional<glm::dvec2> onSquare(const glm::dvec2& onRaster) const {
        const glm::dvec3 ray = pose.parentFromLocal * unitVector(raster.directionAt(onRaster));
        if (ray.z * pose.position.z >= 0.0) {
            return std::nullopt;
        }
        const glm::dvec3 ground = pose.position - ray * (pose.position.z / ray.z);
        return 2.0 * glm::dvec2((place.left - ground.y) / place.width, (ground.x - place.ahead) / place.length);
    }

    /// Those that see the square, grown by `scale`.
    [[nodiscard]] Window pixelsFor(double scale) const {
        constexpr int steps = 16;
        std::optional<Extent> seen;
        for (int step = -steps; step <= steps; ++step) {
            for (const double end : {-1.0, 1.0}) {
                const double along = static_cast<double>(step) / steps;
                for (const glm::dvec2& at : {glm::dvec2(along, end), glm::dvec2(end, along)}) {
                    const glm::dvec3 ground(place.ahead + scale * at.y * place.length / 2.0,
                                            place.left - scale * at.x * place.width / 2.0, 0.0);
                    seen = including(seen, directionOf(pose.toLocal(ground - pose.position)));
                }
            }
        }
        return raster.pixelsMeeting(seen.value_or(Extent{}));
    }

    /// `coverAt` gives 0 to 1 within the square. The stencil has its mean over each pixel.
    [[nodiscard]] Stencil stencil(double scale, float level,
                                  const std::function<float(const glm::dvec2&)>& coverAt) const {
        // Far ahead, a pixel of 0.1 deg is metres long.
        const int rays = std::clamp(static_cast<int>(raster.pitch().y / 0.015), 1, 6);
        return {pixelsFor(scale), [=, *this](const glm::dvec2& centre) {
                    float cover = 0.0F;
                    for (int ray = 0; ray < rays * rays; ++ray) {
                        const int row = ray / rays;
                        const auto at =
                            onSquare(centre - 0.5 + (glm::dvec2(ray % rays, row) + 0.5) / (1.0 * rays));
                        cover +=
                            at && std::max(std::abs(at->x), std::abs(at->y)) <= scale ? coverAt(*at) : 0.0F;
                    }
                    return Ink{level, cover / static_cast<float>(rays * rays)};
                }};
    }
};

} // namespace

bool projectOnRoad(Levels& levels, const Lamp& lamp, const PixelRun& run, const RoadDrawing& drawing) {
    const Projection projection{
        nested(poseOf(lamp.position, lamp.aim), poseOf(run.module->offset, run.module->aim)), run.raster(),
        drawing.place};
    const std::vector<Polygon> polygons = polygonsOf(drawing.symbol, drawing.place);
    const auto coverAt = [&](const glm::dvec2& at) {
        if (drawing.picture) {
            const glm::dvec2 inPicture = glm::dvec2(1.0 + at.x, 1.0 - at.y) / 2.0;
            const Ink ink = meanInk(*drawing.picture, inPicture, inPicture);
            return ink.level * ink.cover;
        }
        return std::ranges::any_of(polygons, [&](const Polygon& polygon) { return isInside(polygon, at); })
                   ? 1.0F
                   : 0.0F;
    };
    Levels painted = levels;
    paint(painted, run,
          projection.stencil(surroundScale, drawing.place.surround,
                             [](const glm::dvec2& /*at*/) { return 1.0F; }),
          Blend::Multiply);
    const bool shows = paint(painted, run, projection.stencil(1.0, drawing.place.level, coverAt));
    if (shows) {
        levels = std::move(painted);
    }
    return shows;
}

} // namespace beamwright
