#include "render/passes/sky_pass.h"

#include "render/gl/shader_sources.h"

#include <glm/matrix.hpp>

namespace beamwright {

SkyPass::SkyPass() : program_(gl::shaderSource("sky.frag")) {}

void SkyPass::draw(const GBuffer& surfaces, const Shot& shot, const gl::Target& luminance) const {
    luminance.bind();
    gl::blendNothing();
    program_.use();
    program_.set("positions", 0, surfaces.positions());
    program_.set("worldFromClip", glm::mat4(glm::inverse(clipFromWorld(shot))));
    program_.set("horizon", shot.scene->sky.horizon);
    program_.set("zenith", shot.scene->sky.zenith);
    program_.draw();
}

} // namespace beamwright
