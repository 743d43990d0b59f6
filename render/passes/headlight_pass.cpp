#include "render/passes/headlight_pass.h"

#include "render/passes/wet_road.h"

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

void setLayer(const gl::Program& program, const GBuffer& surfaces, const HeadlightPass::Shining& shining) {
    const Layer& layer = shining.layer;
    const Grid& grid = layer.mix->sum.grid();
    surfaces.bindTo(program);
    program.set("candela", 4, shining.candela.candela().texture());
    program.set("given.gridSize", glm::ivec2(grid.h.size(), grid.v.size()));
    program.set("given.range", glm::vec4(grid.h.front(), grid.v.front(), grid.h.back(), grid.v.back()));
    if (const auto& angles = shining.candela.angles()) {
        program.set("angles", 5, angles->texture);
        program.set("searchStrides", angles->searchStrides);
    }
    program.set("given.pathFromPixel", surfaces.originFromPixel(layer.pose.position));
    program.set("given.rayFromPixel", surfaces.rayFromPixel());
    program.set("given.lampFromWorld", glm::mat3(glm::transpose(layer.pose.parentFromLocal)));
    program.set("given.colour", lightColourAt(layer.colourTemperature) * static_cast<float>(shining.gain));
}

std::string beamDefines() {
    return "#define FOLD " + std::to_string(BeamTexture::fold) + "\n#define BINS " +
           std::to_string(BeamTexture::Angles::bins) + "\n";
}

} // namespace

HeadlightPass::HeadlightPass()
    : programs_("headlight.vert", "headlight.frag",
                beamDefines() + wetRoadDefines() + ShadowPass::defines() + "\n"),
      scattering_("beam_scatter.vert", "beam_scatter.frag", beamDefines()), volume_(makeVolume()) {}

void HeadlightPass::add(const GBuffer& surfaces, const Shining& shining, const gl::Target& light) {
    const auto& [layer, candela, quantity, shadows, gain] = shining;
    const std::optional<Extent> lit = litExtent(layer.mix->sum);
    if (!lit) {
        return;
    }
    const Shot& shot = surfaces.shot();
    const double film = surfaces.weather().film();
    const bool hasWeather = surfaces.isFoggy() || film > 0.0;
    // The road is taken to be level only where it is ours.
    const bool isMirrored = film > 0.0 && quantity && layer.pose.position.z > 0.0;
    const gl::Program& program = programs_.use({{"UNEVEN", candela.angles().has_value()},
                                                {"RETRO", surfaces.retroreflects},
                                                {"SHADOWED", shadows != nullptr},
                                                {"WEATHER", hasWeather},
                                                {"MIRRORED", isMirrored}});
    setLayer(program, surfaces, shining);
    program.set("given.sensor", quantity == RoadQuantity::Facing ? glm::vec4(facingNormal, 0.0)
                                                                 : glm::vec4(0, 0, 0, quantity ? 1 : 0));
    if (hasWeather) {
        program.set("given.extinctions", surfaces.extinctions());
        program.set("given.film", film);
    }
    if (isMirrored) {
        program.set("given.height", layer.pose.position.z);
    }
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
    const gl::Enabled culling(GL_CULL_FACE);
    const gl::Enabled clamping(GL_DEPTH_CLAMP);
    for (const Volume& volume : volumesFor(isMirrored ? Extent{lit->h, verticalBounds} : *lit)) {
        program.set("clipFromVolume",
                    glm::mat4(clipFromWorld(shot) * worldFromVolume(layer.pose, volume, shot.camera)));
        program.set("opening", volume.opening);
        program.set("given.hemisphere", volume.hemisphere);
        volume_.draw();
    }
}

void HeadlightPass::scatter(const GBuffer& surfaces, const Shining& shining, const Air& air, const Haze& haze) {
    if (const std::optional<Extent> lit = litExtent(shining.layer.mix->sum)) {
        const gl::Program& program = scattering_.use({{"UNEVEN", shining.candela.angles().has_value()}});
        setLayer(program, surfaces, shining);
        program.set("given.hemisphere", lit->h.least >= -90.0 && lit->h.most <= 90.0 ? 1.0 : 0.0);
        program.set("air", air.packed());
        haze.gathered.bind();
        gl::blendAdd();
        scattering_.coverTarget();
    }
}

} // namespace beamwright
