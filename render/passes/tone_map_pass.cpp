#include "render/passes/tone_map_pass.h"

namespace beamwright {

void ToneMapPass::draw(const Luminances& seen, const NaturalLook& look) {
    const gl::Program& program =
        programs_.use({{"ADDED", seen.added != nullptr}, {"BLOOM", seen.bloom != nullptr}});
    program.set("light", 0, seen.light.texture());
    if (seen.added) {
        program.set("added", 1, seen.added->texture());
    }
    if (seen.bloom) {
        program.set("bloom", 2, seen.bloom->texture());
    }
    program.set("curve", glm::vec2(1.0 / look.greyLevel, 1.0 / (look.white * look.white)));
    programs_.coverTarget();
}

} // namespace beamwright
