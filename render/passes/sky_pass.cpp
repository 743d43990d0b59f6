#include "render/passes/sky_pass.h"

namespace beamwright {

void SkyPass::draw(const GBuffer& surfaces, const gl::Target& luminance) {
    const Sky& sky = surfaces.shot().scene->sky;
    const bool hasAmbient = sky.ambient != glm::vec3(0.0F);
    luminance.bind();
    gl::blendNothing();
    const gl::Program& program = programs_.use({{"AMBIENT", hasAmbient}, {"FOGGY", surfaces.isFoggy()}});
    surfaces.bindTo(program);
    program.set("rayFromPixel", surfaces.rayFromPixel());
    program.set("horizon", sky.horizon);
    program.set("zenith", sky.zenith);
    program.set("up", sky.up);
    if (hasAmbient) {
        program.set("ambient", sky.ambient);
    }
    if (surfaces.isFoggy()) {
        program.set("extinction", surfaces.extinctions().y);
    }
    programs_.coverTarget();
}

} // namespace beamwright
