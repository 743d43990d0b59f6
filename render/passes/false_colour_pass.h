#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Draws the measured lux on a colour scale into the bound target.
class FalseColourPass {
public:
    FalseColourPass();

    void draw(const GBuffer& surfaces, const gl::Target& light, const FalseColourLook& look);

private:
    gl::FullScreenProgram program_;
    gl::Texture colours_;
    std::optional<ColourMap> map_; ///< That which `colours_` holds.
};

} // namespace beamwright
