#include "render/passes/geometry_pass.h"

#include "render/gl/shader_sources.h"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace beamwright {
namespace {

enum Finish : std::uint8_t { Plain, WithDecal, Grained };

gl::Program geometryProgram(const std::string& finish) {
    return {gl::shaderSource("geometry.vert"), gl::shaderSource("geometry.frag"),
            "#define MOST_MARKINGS " + std::to_string(mostMarkings) + "\n#define " + finish};
}

Finish finishOf(const Material& material) {
    if (material.decal) {
        return WithDecal;
    }
    return material.grain > 0.0F || !material.markings.empty() ? Grained : Plain;
}

/// The G-buffer holds retroreflection as a multiple of the reflectance, so that it shares its colour and grain.
float gainOf(float coefficient, const glm::vec3& reflectance) {
    return coefficient / std::max(luminanceOf(reflectance), 1e-4F);
}

void setMaterial(const gl::Program& program, const Material& material, ShapeStore& store) {
    program.set("reflectance", material.reflectance);
    program.set("gains", glm::vec2(gainOf(material.retro, material.reflectance),
                                   gainOf(material.sheeting, material.reflectance)));
    program.set("backSide", material.twoSided ? -1.0 : 1.0);
    (material.twoSided ? glDisable : glEnable)(GL_CULL_FACE);
    if (material.decal) {
        glActiveTexture(GL_TEXTURE0);
        program.set("decal", 0, store.textureOf(material.decal));
    } else if (finishOf(material) == Grained) {
        std::vector<glm::vec4> markings;
        for (const auto& [across, width, dash, gap] :
             std::span(material.markings).first(std::min(material.markings.size(), mostMarkings))) {
            markings.emplace_back(across, width, dash, gap);
        }
        program.set("grain", material.grain);
        program.set("paint", glm::vec4(material.paint, gainOf(material.paintRetro, material.paint)));
        program.set("markingCount", static_cast<int>(markings.size()));
        program.set("markings", markings);
    }
}

void setPlace(const gl::Program& program, const SeenShape& seen, const Camera& camera) {
    const Placement& placed = *seen.placed;
    const glm::dmat3 toOwn = glm::inverse(placed.axes);
    const bool isParallel = camera.projection == Projection::Parallel;
    program.set("clipFromShape", glm::mat4(seen.clipFromShape));
    program.set("depthFromShape", glm::vec4(camera.forward * placed.axes,
                                            glm::dot(camera.forward, placed.position - camera.eye)));
    program.set("normalFromShape", glm::mat3(glm::transpose(toOwn)));
    program.set("eye", glm::vec4(toOwn * (isParallel ? -camera.forward : camera.eye - placed.position),
                                 isParallel ? 0.0 : 1.0));
}

} // namespace

GeometryPass::GeometryPass()
    : programs_{geometryProgram("PLAIN"), geometryProgram("DECAL"), geometryProgram("GRAINED")} {}

void GeometryPass::draw(const Shot& shot, ShapeStore& store, GBuffer& surfaces) const {
    const std::vector<SeenShape> shapes = shapesSeen(*shot.scene, clipFromWorld(shot));
    surfaces.begin(shot);
    gl::blendNothing();
    glEnable(GL_DEPTH_TEST);
    glFrontFace(GL_CW);
    glCullFace(GL_BACK);
    for (const Finish finish : {Plain, WithDecal, Grained}) {
        const gl::Program& program = programs_.at(finish);
        program.use();
        for (const SeenShape& seen : shapes) {
            GLint first = 0;
            for (const auto& [material, vertices] : seen.placed->shape->meshes) {
                if (finishOf(material) == finish) {
                    setPlace(program, seen, shot.camera);
                    setMaterial(program, material, store);
                    store.trianglesOf(seen.placed->shape).draw(first, static_cast<GLsizei>(vertices.size()));
                    surfaces.retroreflects = surfaces.retroreflects || material.retro > 0.0F ||
                                             material.sheeting > 0.0F || material.paintRetro > 0.0F;
                }
                first += static_cast<GLint>(vertices.size());
            }
        }
    }
    glDisable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
}

} // namespace beamwright
