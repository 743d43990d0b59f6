#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Starts a luminance target: the sky where no surface is seen, and black elsewhere.
class SkyPass {
public:
    SkyPass();

    void draw(const GBuffer& surfaces, const Sky& sky, const gl::Target& luminance) const;

private:
    gl::FullScreenProgram program_;
};

} // namespace beamwright
