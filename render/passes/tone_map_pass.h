#pragma once

#include "render/frame/frame.h"
#include "render/gl/program.h"

namespace beamwright {

/// Draws luminance as a natural picture into the bound target.
class ToneMapPass {
public:
    /// What is summed. The last two may be null.
    struct Luminances {
        const gl::Target& light;
        const gl::Target* added = nullptr;
        const gl::Target* bloom = nullptr;
    };

    void draw(const Luminances& seen, const NaturalLook& look);

private:
    gl::Variants programs_{"fullscreen.vert", "tone_map.frag"};
};

} // namespace beamwright
