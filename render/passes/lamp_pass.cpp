#include "render/passes/lamp_pass.h"

#include "render/passes/wet_road.h"

#include <glm/ext/matrix_transform.hpp>

namespace beamwright {
namespace {

constexpr int prismSides = 12;

/// From z = 0 to 1, around a circle of radius 1.
gl::Triangles makePrism() {
    const auto corner = [](int side, double z) {
        const double angle = 2.0 * std::numbers::pi * (side % prismSides) / prismSides;
        return glm::vec3(glm::dvec2(std::cos(angle), std::sin(angle)) / std::cos(std::numbers::pi / prismSides),
                         z);
    };
    std::vector<glm::vec3> vertices;
    for (int side = 0; side < prismSides; ++side) {
        const std::array below{corner(side, 0.0), corner(side + 1, 0.0)};
        const std::array above{corner(side, 1.0), corner(side + 1, 1.0)};
        vertices.insert(vertices.end(), {below[0],
                                         below[1],
                                         above[1],
                                         below[0],
                                         above[1],
                                         above[0],
                                         above[0],
                                         above[1],
                                         {0, 0, 1},
                                         below[1],
                                         below[0],
                                         {0, 0, 0}});
    }
    return {std::as_bytes(std::span(vertices)), {3}};
}

gl::Triangles makeSquare() {
    constexpr std::array<glm::vec3, 6> vertices{
        {{-1, 0, 0}, {1, 0, 0}, {1, 1, 0}, {-1, 0, 0}, {1, 1, 0}, {-1, 1, 0}}};
    return {std::as_bytes(std::span(vertices)), {3}};
}

/// As lamp.frag reads it.
gl::Texture candelaTexture(const Luminaire& luminaire) {
    constexpr PixelSize size{128, 128};
    std::vector<float> texels;
    for (int row = 0; row < size.height; ++row) {
        for (int column = 0; column < size.width; ++column) {
            const glm::dvec2 place = pixelCentre({-1.0, 1.0, 1.0, -1.0}, size, column, row);
            const double squared = std::min(glm::dot(place, place), 1.0);
            texels.push_back(static_cast<float>(
                luminaire.intensityToward({2.0 * std::sqrt(1.0 - squared) * place, 2.0 * squared - 1.0})));
        }
    }
    gl::Texture texture(size, GL_R32F);
    texture.upload({0, 0}, size, size.width, GL_RED, GL_FLOAT, texels.data());
    texture.interpolate();
    return texture;
}

/// Whether it adds anything that the camera can see.
bool matters(const PlacedLamp& lamp, const Camera& camera) {
    return lamp.gain > 0.0 && glm::dot(lamp.pose.position - camera.eye, camera.forward) > -lamp.range;
}

/// The part of the picture that holds a lamp's streak on a wet road: a column under it, from the horizon down.
std::optional<glm::dmat4> clipFromStreak(const Shot& shot, const PlacedLamp& lamp) {
    constexpr double farthestMirrored = 300.0;
    const auto& [scene, camera, area, size] = shot;
    const glm::dvec3 up = scene->sky.up;
    const glm::dvec3 path = lamp.pose.position - camera.eye;
    const std::optional<glm::dvec2> place = project(camera, lamp.pose.position);
    if (!place || glm::length(path) > std::min(farthestMirrored, 20.0 * lamp.range)) {
        return std::nullopt;
    }
    // A road that climbs reaches over the horizon.
    const double horizon = 0.06 - glm::dot(camera.forward, up) / std::max(glm::dot(camera.up, up), 0.01);
    const double steepest = std::abs(glm::dot(glm::normalize(path), up)) + std::max(horizon - area.bottom, 0.0);
    const double halfWidth = 2.2 * waterSlope * steepest * (1.0 + place->x * place->x);
    const double top = (area.top - std::clamp(horizon, area.bottom, area.top)) / area.height();
    const glm::dvec3 corner(2.0 * (place->x - area.left) / area.width() - 1.0, 2.0 * top - 1.0, 0.0);
    return glm::scale(glm::translate(glm::dmat4(1.0), corner), {2.0 * halfWidth / area.width(), 2.0, 1.0});
}

} // namespace

LampPass::LampPass()
    : programs_("lamp.vert", "lamp.frag", wetRoadDefines()), prism_(makePrism()), square_(makeSquare()) {}

const gl::Program& LampPass::use(const GBuffer& surfaces, const char* variant) {
    const gl::Program& program = programs_.use({{variant, true}, {"FOGGY", surfaces.isFoggy()}});
    surfaces.bindTo(program);
    program.set("given.rayFromPixel", surfaces.rayFromPixel());
    if (program.uses("given.extinctions")) {
        program.set("given.extinctions", surfaces.extinctions());
    }
    gl::blendAdd();
    return program;
}

glm::dmat4 LampPass::setLamp(const gl::Program& program, const GBuffer& surfaces, const PlacedLamp& lamp,
                             double gain) {
    const Uploaded& uploaded = luminaires_.of(lamp.luminaire, [&] {
        return Uploaded{candelaTexture(*lamp.luminaire), lamp.luminaire->shinesUpward()};
    });
    program.set("candela", 4, uploaded.candela);
    program.set("given.pathFromPixel", surfaces.originFromPixel(lamp.pose.position));
    program.set("given.ownFromWorld", glm::mat3(glm::transpose(lamp.pose.parentFromLocal)));
    program.set("given.strength", lamp.colour * static_cast<float>(gain * lamp.gain));
    if (program.uses("given.range")) {
        program.set("given.range", lamp.range);
    }
    const glm::dmat4 placed =
        glm::translate(glm::dmat4(1.0), lamp.pose.position) * glm::dmat4(lamp.pose.parentFromLocal);
    return glm::scale(glm::translate(placed, {0.0, 0.0, -lamp.range}),
                      lamp.range * glm::dvec3(1.0, 1.0, uploaded.shinesUpward ? 2.0 : 1.02));
}

void LampPass::add(const GBuffer& surfaces, std::span<const PlacedLamp> lamps, const gl::Target& light) {
    if (lamps.empty()) {
        return;
    }
    const Camera& camera = surfaces.shot().camera;
    light.bind();
    if (surfaces.weather().film() > 0.0 && surfaces.isSeenByAnEye()) {
        addStreaks(surfaces, lamps);
    }
    const gl::Program& program = use(surfaces, "MATT");
    glFrontFace(GL_CW);
    const gl::Enabled culling(GL_CULL_FACE);
    const gl::Enabled clamping(GL_DEPTH_CLAMP);
    for (const PlacedLamp& lamp : lamps) {
        if (matters(lamp, camera)) {
            // From afar, what stands before the volume spares its pixels. From within or nearby, what lies
            // behind it does.
            const bool isNear =
                glm::distance(lamp.pose.position, camera.eye) < 1.5 * lamp.range + 2.0 * camera.nearest;
            const gl::DepthTest test(isNear ? GL_GEQUAL : GL_LEQUAL);
            glCullFace(isNear ? GL_FRONT : GL_BACK);
            program.set("clipFromVolume",
                        glm::mat4(clipFromWorld(surfaces.shot()) * setLamp(program, surfaces, lamp)));
            prism_.draw();
        }
    }
}

void LampPass::addStreaks(const GBuffer& surfaces, std::span<const PlacedLamp> lamps) {
    const gl::Program& program = use(surfaces, "GLOSS");
    for (const PlacedLamp& lamp : lamps) {
        if (const std::optional<glm::dmat4> clipFromSquare = clipFromStreak(surfaces.shot(), lamp)) {
            setLamp(program, surfaces, lamp, surfaces.weather().film());
            program.set("clipFromVolume", glm::mat4(*clipFromSquare));
            square_.draw();
        }
    }
}

void LampPass::scatter(const GBuffer& surfaces, std::span<const PlacedLamp> lamps, const Air& air,
                       const Haze& haze) {
    if (lamps.empty()) {
        return;
    }
    const Camera& camera = surfaces.shot().camera;
    haze.gathered.bind();
    const gl::Program& program = use(surfaces, "SCATTER");
    program.set("air", air.packed());
    glFrontFace(GL_CW);
    glCullFace(GL_FRONT);
    const gl::Enabled culling(GL_CULL_FACE);
    const gl::Enabled clamping(GL_DEPTH_CLAMP);
    for (const PlacedLamp& lamp : lamps) {
        if (matters(lamp, camera) && glm::distance(lamp.pose.position, camera.eye) < air.reach + lamp.range) {
            program.set("clipFromVolume",
                        glm::mat4(clipFromWorld(surfaces.shot()) * setLamp(program, surfaces, lamp)));
            prism_.draw();
        }
    }
}

} // namespace beamwright
