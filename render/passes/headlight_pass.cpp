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

gl::Program makeProgram(const std::string& variant) {
    return {gl::shaderSource("headlight.vert"), gl::shaderSource("headlight.frag"),
            "#define FOLD " + std::to_string(BeamTexture::fold) + "\n#define BINS " +
                std::to_string(BeamTexture::Angles::bins) + "\n#define " + variant};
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
    program.set("candela", 3, candela.candela().texture());
    program.set("given.gridSize", glm::ivec2(grid.h.size(), grid.v.size()));
    program.set("given.range", glm::vec4(grid.h.front(), grid.v.front(), grid.h.back(), grid.v.back()));
    if (const auto& angles = candela.angles()) {
        program.set("angles", 4, angles->texture);
        program.set("searchStrides", angles->searchStrides);
    }
}

} // namespace

HeadlightPass::HeadlightPass()
    : evenAxes_(makeProgram("EVEN")), unevenAxes_(makeProgram("UNEVEN")), volume_(makeVolume()) {}

void HeadlightPass::add(const GBuffer& surfaces, const Shot& shot, const Layer& layer,
                        std::optional<RoadQuantity> quantity, const BeamTexture& candela,
                        const gl::Target& light) const {
    const std::optional<Extent> lit = litExtent(layer.mix->sum);
    if (!lit) {
        return;
    }
    const gl::Program& program = candela.angles() ? unevenAxes_ : evenAxes_;
    program.use();
    surfaces.bindTo(program);
    setGrid(program, layer.mix->sum.grid(), candela);
    program.set("given.pathFromPixel", surfaces.originFromPixel(layer.pose.position));
    program.set("given.rayFromPixel", surfaces.rayFromPixel());
    program.set("given.lampFromWorld", glm::mat3(glm::transpose(layer.pose.parentFromLocal)));
    program.set("given.sensor", quantity == RoadQuantity::Facing ? glm::vec4(facingNormal, 0.0)
                                                                 : glm::vec4(0, 0, 0, quantity ? 1 : 0));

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
