#include "render/passes/geometry_pass.h"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace beamwright {
namespace {

enum Finish : std::uint8_t { Plain, WithDecal, Grained, PlainFacade, FacadeWithDecal };

Finish finishOf(const Material& material) {
    if (material.facade) {
        return material.decal ? FacadeWithDecal : PlainFacade;
    }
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
    program.set("water", material.takesWater ? 1.0 : 0.0);
    program.set("backSide", material.twoSided ? -1.0 : 1.0);
    (material.twoSided ? glDisable : glEnable)(GL_CULL_FACE);
    if (material.decal) {
        program.set("decal", 0, store.textureOf(material.decal));
    } else if (material.facade) {
        program.set("opening", material.facade->opening);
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

} // namespace

void setPlace(const gl::Program& program, const SeenShape& seen, const Camera& camera) {
    const Placement& placed = *seen.placed;
    const glm::dmat3 toOwn = glm::inverse(placed.axes);
    const bool isParallel = camera.projection == Projection::Parallel;
    program.set("clipFromShape", glm::mat4(seen.clipFromShape));
    program.set("depthFromShape", glm::vec4(camera.forward * placed.axes,
                                            glm::dot(camera.forward, placed.position - camera.eye)));
    if (!program.uses("normalFromShape")) {
        return;
    }
    program.set("normalFromShape", glm::mat3(glm::transpose(toOwn)));
    program.set("eye", glm::vec4(toOwn * (isParallel ? -camera.forward : camera.eye - placed.position),
                                 isParallel ? 0.0 : 1.0));
}

GeometryPass::GeometryPass()
    : programs_("geometry.vert", "geometry.frag",
                "#define MOST_MARKINGS " + std::to_string(mostMarkings) + "\n") {}

void GeometryPass::draw(std::span<const SeenShape> shapes, ShapeStore& store, GBuffer& surfaces) {
    gl::blendNothing();
    const gl::Enabled depthTest(GL_DEPTH_TEST);
    glFrontFace(GL_CW);
    glCullFace(GL_BACK);
    for (const Finish finish : {Plain, WithDecal, PlainFacade, FacadeWithDecal, Grained}) {
        const gl::Program* program = nullptr;
        store.drawMeshes(shapes, [&](const SeenShape& seen, const Material& material) {
            if (finishOf(material) != finish) {
                return false;
            }
            if (!program) {
                program = &programs_.use({{"DECAL", material.decal != nullptr},
                                          {"FACADE", material.facade.has_value()},
                                          {"GRAINED", finish == Grained}});
            }
            setPlace(*program, seen, surfaces.shot().camera);
            setMaterial(*program, wetted(material, surfaces.weather().wetness), store);
            surfaces.retroreflects = surfaces.retroreflects || material.retro > 0.0F ||
                                     material.sheeting > 0.0F || material.paintRetro > 0.0F;
            return true;
        });
    }
    glDisable(GL_CULL_FACE);
}

} // namespace beamwright
