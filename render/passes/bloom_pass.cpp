#include "render/passes/bloom_pass.h"

#include <algorithm>

namespace beamwright {

void BloomPass::draw(const gl::Target& reduced, double threshold, const Bloom& bloom) {
    const gl::Program& program = programs_.use();
    program.set("deviation", std::max(0.012 * reduced.size().height, 0.8));
    gl::blendNothing();
    for (const bool first : {true, false}) {
        (first ? bloom.across : bloom.glow).bind();
        program.set("source", 0, (first ? reduced : bloom.across).texture());
        program.set("pace", first ? glm::ivec2(1, 0) : glm::ivec2(0, 1));
        program.set("threshold", first ? threshold : 0.0);
        programs_.coverTarget();
    }
}

} // namespace beamwright
