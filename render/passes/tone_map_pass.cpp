#include "render/passes/tone_map_pass.h"

#include "render/gl/shader_sources.h"

namespace beamwright {

ToneMapPass::ToneMapPass() : program_(gl::shaderSource("tone_map.frag")) {}

void ToneMapPass::draw(const gl::Target& light, const NaturalLook& look) const {
    program_.use();
    program_.set("light", 0, light.texture());
    program_.set("greyLevel", look.greyLevel);
    program_.draw();
}

} // namespace beamwright
