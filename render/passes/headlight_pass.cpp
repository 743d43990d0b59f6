#include "render/passes/headlight_pass.h"

#include "render/gl/shader_sources.h"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

namespace beamwright {
namespace {

constexpr int segments = 16;
constexpr int rings = 4;
constexpr double quarterTurn = std::numbers::pi / 2.0;

/// A dome of 65 vertices as in the paper, closed by a fan to its centre. See headlight.vert for the
/// coordinates.
gl::Triangles makeVolume() {
    const auto vertex = [](int segment, int ring) {
        const bool onAxis = ring == 0 || ring > rings;
        return glm::vec3(onAxis ? 0.0 : 4.0 * quarterTurn * (segment % segments) / segments,
                         static_cast<double>(std::min(ring, rings)) / rings, ring > rings ? 0.0 : 1.0);
    };
    std::vector<glm::vec3> vertices;
    for (int ring = 0; ring <= rings; ++ring) {
        for (int segment = 0; segment < segments; ++segment) {
            vertices.insert(vertices.end(),
                            {vertex(segment, ring), vertex(segment, ring + 1), vertex(segment + 1, ring + 1),
                             vertex(segment, ring), vertex(segment + 1, ring + 1), vertex(segment + 1, ring)});
        }
    }
    return {std::as_bytes(std::span(vertices)), {3}};
}

struct Volume {
    Direction axis;
    double opening = quarterTurn;
    double hemisphere = 0.0;
};

/// A cone where that holds all of the light, and otherwise the half-sphere, with a second one for light
/// backward.
std::vector<Volume> volumesFor(const Extent& lit) {

    const double diagonal = std::hypot(lit.h.most - lit.h.least, lit.v.most - lit.v.least) / 2.0;
    if (diagonal < 70.0) {
        // The polygon's sides must clear the circle that its corners would lie on.
        const double opening =
            std::atan(std::tan(diagonal * radiansPerDegree) / std::cos(2.0 * quarterTurn / segments));
        return {{{Degrees{lit.h.middle()}, Degrees{lit.v.middle()}}, opening + 0.002}};
    }
    if (lit.h.least >= -90.0 && lit.h.most <= 90.0) {
        return {Volume{}};
    }
    return {{.hemisphere = 1.0}, {.axis = {Degrees{180.0}, {}}, .hemisphere = -1.0}};
}

glm::dmat4 worldFromVolume(const Pose& layer, const Volume& volume, const Camera& camera) {
    const Pose pose = nested(layer, poseOf({}, {volume.axis.h, volume.axis.v, {}}));
    // The radius reaches beyond all that is seen. Starting a little behind the lamp keeps a camera at the lamp
    // off the volume's own faces.
    const double radius = 4.0 * std::max(camera.farthest, 2000.0);
    const glm::dmat4 placed = glm::translate(glm::dmat4(1.0), pose.position) * glm::dmat4(pose.parentFromLocal);
    return glm::scale(glm::translate(placed, {-1.0, 0.0, 0.0}), glm::dvec3(radius));
}

void setGrid(const gl::Program& program, const Grid& grid, const BeamTexture& candela) {
    program.set("candela", 4, candela.candela().texture());
    program.set("given.gridSize", glm::ivec2(grid.h.size(), grid.v.size()));
    program.set("given.range", glm::vec4(grid.h.front(), grid.v.front(), grid.h.back(), grid.v.back()));
    if (const auto& angles = candela.angles()) {
        program.set("angles", 5, angles->texture);
        program.set("searchStrides", angles->searchStrides);
    }
}

} // namespace

HeadlightPass::HeadlightPass() : volume_(makeVolume()) {}

const gl::Program& HeadlightPass::programFor(bool uneven, bool retro, bool shadowed) {
    std::string defines = "#define FOLD " + std::to_string(BeamTexture::fold) + "\n#define BINS " +
                          std::to_string(BeamTexture::Angles::bins) + "\n";
    defines += uneven ? "#define UNEVEN\n" : "";
    defines += retro ? "#define RETRO\n" : "";
    defines += shadowed ? "#define SHADOWED\n" + ShadowPass::defines() : "";
    return programs_
        .try_emplace(defines, gl::shaderSource("headlight.vert"), gl::shaderSource("headlight.frag"), defines)
        .first->second;
}

void HeadlightPass::add(const GBuffer& surfaces, const Shot& shot, const Shining& shining,
                        const gl::Target& light) {
    const auto& [layer, candela, quantity, shadows] = shining;
    const std::optional<Extent> lit = litExtent(layer.mix->sum);
    if (!lit) {
        return;
    }
    const gl::Program& program =
        programFor(candela.angles().has_value(), surfaces.retroreflects, shadows != nullptr);
    program.use();
    surfaces.bindTo(program);
    setGrid(program, layer.mix->sum.grid(), candela);
    program.set("given.pathFromPixel", surfaces.originFromPixel(layer.pose.position));
    program.set("given.rayFromPixel", surfaces.rayFromPixel());
    program.set("given.lampFromWorld", glm::mat3(glm::transpose(layer.pose.parentFromLocal)));
    program.set("given.sensor", quantity == RoadQuantity::Facing ? glm::vec4(facingNormal, 0.0)
                                                                 : glm::vec4(0, 0, 0, quantity ? 1 : 0));
    program.set("given.colour", lightColourAt(layer.colourTemperature));
    if (shadows) {
        program.set("shadows", 6, shadows->depths.texture());
        program.set("given.mapFromWorld", glm::mat3(glm::transpose(shadows->pose.parentFromLocal)));
        program.set("given.inMap",
                    glm::vec3(shadows->pose.toLocal(layer.pose.position - shadows->pose.position)));
    }

    // The volume is convex, so its back faces cover each of its pixels once, also with the camera inside it.
    // Depth clamping keeps them from being clipped away.
    light.bind();
    gl::blendAdd();
    glFrontFace(GL_CW);
    glCullFace(GL_FRONT);
    glEnable(GL_CULL_FACE);
    glEnable(GL_DEPTH_CLAMP);
    for (const Volume& volume : volumesFor(*lit)) {
        program.set("clipFromVolume",
                    glm::mat4(clipFromWorld(shot) * worldFromVolume(layer.pose, volume, shot.camera)));
        program.set("opening", volume.opening);
        program.set("given.hemisphere", volume.hemisphere);
        volume_.draw();
    }
    glDisable(GL_DEPTH_CLAMP);
    glDisable(GL_CULL_FACE);
}

} // namespace beamwright
