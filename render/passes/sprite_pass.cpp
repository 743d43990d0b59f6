#include "render/passes/sprite_pass.h"

#include <glm/geometric.hpp>

namespace beamwright {
namespace {

/// A point as the camera has it.
struct Pinned {
    glm::vec3 anchor{0.0F};
    double distance = 0.0;
    double pixel = 0.0; ///< The side of a square as large as a pixel there, in radians.
};

/// Nothing for a point behind the camera, or further than `margin` outside the picture.
std::optional<Pinned> pinned(const Shot& shot, const glm::dvec3& point, double margin) {
    const auto& [scene, camera, area, size] = shot;
    const std::optional<glm::dvec2> place = project(camera, point);
    if (!place || !Bounds{area.left - margin, area.right + margin}.contains(place->x) ||
        !Bounds{area.bottom - margin, area.top + margin}.contains(place->y)) {
        return std::nullopt;
    }
    const double depth = glm::dot(point - camera.eye, camera.forward);
    const double distance = glm::distance(point, camera.eye);
    const double solidAngle =
        area.width() * area.height() / static_cast<double>(size.count()) * std::pow(depth / distance, 3.0);
    return Pinned{{(place->x - area.left) / area.width() * size.width,
                   (area.top - place->y) / area.height() * size.height, depth},
                  distance,
                  std::sqrt(solidAngle)};
}

SpritePass::Sprite roundSprite(const Pinned& point, double radius, const glm::vec3& colour, double more = 0.0) {
    return {point.anchor, {radius, 0.0}, {0.0, radius}, {colour, more}};
}

/// A lamp in the picture.
struct Glint {
    Pinned point;
    glm::vec3 colour{0.0F};
    double lux = 0.0;    ///< At the eye, through the weather.
    double radius = 0.0; ///< In pixels.

    /// In cd/m^2, such that the shader's bell holds its lux.
    [[nodiscard]] double peak() const {
        const double deviation = radius / 3.0 * point.pixel;
        return lux / (2.0 * std::numbers::pi * deviation * deviation * (1.0 - 5.5 * std::exp(-4.5)));
    }
};

std::vector<Glint> glintsOf(const GBuffer& surfaces, std::span<const SeenLamp> lamps) {
    std::vector<Glint> glints;
    for (const SeenLamp& lamp : lamps) {
        if (const auto point = pinned(surfaces.shot(), lamp.position, 0.05);
            point && lamp.atTheEye.value > 0.0) {
            glints.push_back({*point, lamp.colour,
                              lamp.atTheEye.value * surfaces.weather().transmittance(point->distance),
                              std::max(lamp.radius / point->distance / point->pixel, 1.8)});
        }
    }
    return glints;
}

/// The degrees from a lamp at which its halo has that luminance.
double haloReach(double lux, double luminance) {
    return std::cbrt(10.0 * lux / luminance);
}

} // namespace

void SpritePass::addGlints(const GBuffer& surfaces, std::span<const SeenLamp> lamps, const gl::Target& light) {
    std::vector<Sprite> sprites;
    for (const Glint& glint : glintsOf(surfaces, lamps)) {
        sprites.push_back(
            roundSprite(glint.point, glint.radius, glint.colour * static_cast<float>(glint.peak())));
    }
    draw(surfaces, "GLINT", sprites, light);
}

void SpritePass::addHalos(const GBuffer& surfaces, std::span<const SeenLamp> lamps, double greyLevel,
                          const gl::Target& light) {
    constexpr double faintest = 0.002;
    constexpr double core = 0.15;
    std::vector<Sprite> sprites;
    for (const Glint& glint : glintsOf(surfaces, lamps)) {
        const double degrees = std::min(haloReach(glint.lux, faintest * greyLevel), 30.0);
        const auto atTheRim = static_cast<float>(10.0 * glint.lux / std::pow(degrees, 3.0));
        if (degrees > core) {
            sprites.push_back(roundSprite(glint.point, degrees * radiansPerDegree / glint.point.pixel,
                                          glint.colour * atTheRim, std::pow(core / degrees, 2.0)));
        }
    }
    draw(surfaces, "HALO", sprites, light);
}

void SpritePass::addStreaks(const GBuffer& surfaces, std::span<const SeenLamp> lamps, const NaturalLook& look,
                            const gl::Target& light) {
    constexpr double fade = 0.3;
    const double halfWidth = std::max(1.5, surfaces.shot().size.height / 480.0);
    std::vector<Sprite> sprites;
    for (const Glint& glint : glintsOf(surfaces, lamps)) {
        if (glint.peak() >= look.white * look.greyLevel) {
            const double degrees = std::min(3.0 * haloReach(glint.lux, look.greyLevel), 12.0);
            const double length = degrees * radiansPerDegree / glint.point.pixel;
            for (const double slope : {-1.0, 1.0}) {
                const glm::dvec2 way = glm::normalize(glm::dvec2(1.0, slope));
                sprites.push_back({glint.point.anchor,
                                   length * way,
                                   halfWidth * glm::dvec2(-way.y, way.x),
                                   {glint.colour * static_cast<float>(fade * look.greyLevel), 0.0F}});
            }
        }
    }
    draw(surfaces, "STREAK", sprites, light);
}

void SpritePass::addParticles(const GBuffer& surfaces, std::span<const Particle> particles,
                              const gl::Target& light) {
    std::vector<Sprite> sprites;
    for (const auto& [position, trail, size, luminance] : particles) {
        const auto point = pinned(surfaces.shot(), position, 0.05);
        const auto end = pinned(surfaces.shot(), position + trail / 2.0, 1.0);
        if (point && end) {
            // It keeps its light where it is drawn wider than it is, and some of it where motion draws it out.
            const double radius = size / 2.0 / point->distance / point->pixel;
            const double drawn = std::max(radius, 1.0);
            const glm::dvec2 path = glm::dvec2(end->anchor - point->anchor) + 1e-6;
            const double length = glm::length(path) + drawn;
            const glm::dvec2 way = glm::normalize(path);
            const double share = radius / drawn * std::sqrt(radius / length);
            sprites.push_back({point->anchor,
                               length * way,
                               drawn * glm::dvec2(-way.y, way.x),
                               {luminance * static_cast<float>(share), 0.0F}});
        }
    }
    draw(surfaces, "PARTICLE", sprites, light);
}

void SpritePass::draw(const GBuffer& surfaces, const char* kind, std::span<const Sprite> sprites,
                      const gl::Target& light) {
    if (sprites.empty()) {
        return;
    }
    struct Corner {
        glm::vec2 pixel;
        glm::vec2 inShape;
        glm::vec4 colour;
        glm::vec3 anchor;
    };
    std::vector<Corner> corners;
    for (const auto& [anchor, along, across, colour] : sprites) {
        for (const glm::vec2 place : {glm::vec2(-1, -1), {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}}) {
            corners.push_back({glm::vec2(anchor) + place.x * along + place.y * across, place, colour, anchor});
        }
    }
    light.bind();
    gl::blendAdd();
    surfaces.bindTo(programs_.use({{kind, true}}));
    gl::Triangles(std::as_bytes(std::span(corners)), {2, 2, 4, 3}).draw();
}

} // namespace beamwright
