#include "render/passes/sky_pass.h"

#include "render/gl/shader_sources.h"

namespace beamwright {

SkyPass::SkyPass() : program_(gl::shaderSource("sky.frag")) {}

void SkyPass::draw(const GBuffer& surfaces, const Sky& sky, const gl::Target& luminance) const {
    luminance.bind();
    gl::blendNothing();
    program_.use();
    surfaces.bindTo(program_);
    program_.set("rayFromPixel", surfaces.rayFromPixel());
    program_.set("horizon", sky.horizon);
    program_.set("zenith", sky.zenith);
    program_.set("up", sky.up);
    program_.draw();
}

} // namespace beamwright
