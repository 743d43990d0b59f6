#include "render/passes/standard_light_pass.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// The uniforms of standard_light.frag.
struct Uniforms {
    glm::vec4 place{0.0F};
    glm::vec3 strength{0.0F};
    glm::vec3 axis{0.0F};
    glm::vec2 cone{-3.0F, -2.0F}; ///< Every cosine is above these, so the light is full all round.
};

Uniforms uniformsOf(const DirectionalLight& light) {
    return {glm::vec4(glm::normalize(light.towardLight), 0.0),
            light.colour * static_cast<float>(light.illuminance.value)};
}

Uniforms uniformsOf(const PointLight& light) {
    return {glm::vec4(light.position, 1.0), light.colour * static_cast<float>(light.intensity.value)};
}

Uniforms uniformsOf(const SpotLight& light) {
    Uniforms uniforms = uniformsOf(light.source);
    const double end = std::cos(toRadians(light.outer));
    uniforms.axis = glm::normalize(light.axis);
    uniforms.cone = glm::dvec2(end, std::max(std::cos(toRadians(light.inner)), end + 1e-6));
    return uniforms;
}

} // namespace

void StandardLightPass::add(const GBuffer& surfaces, std::span<const StandardLight> lights,
                            const gl::Target& luminance) {
    luminance.bind();
    gl::blendAdd();
    const gl::Program& program = programs_.use({{"FOGGY", surfaces.isFoggy()}});
    if (surfaces.isFoggy()) {
        program.set("extinctions", surfaces.extinctions());
    }
    surfaces.bindTo(program);
    program.set("originFromPixel", surfaces.originFromPixel({}));
    program.set("rayFromPixel", surfaces.rayFromPixel());
    for (const StandardLight& light : lights) {
        const Uniforms uniforms = std::visit([](const auto& kind) { return uniformsOf(kind); }, light);
        program.set("place", uniforms.place);
        program.set("strength", uniforms.strength);
        program.set("axis", uniforms.axis);
        program.set("cone", uniforms.cone);
        programs_.coverTarget();
    }
}

} // namespace beamwright
