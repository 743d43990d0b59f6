#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Starts a luminance target: the sky where no surface is seen, and the ambient light elsewhere.
class SkyPass {
public:
    void draw(const GBuffer& surfaces, const gl::Target& luminance);

private:
    gl::Variants programs_{"fullscreen.vert", "sky.frag"};
};

} // namespace beamwright
