#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Draws the measured lux on a colour scale into the bound target.
class FalseColourPass {
public:
    FalseColourPass();

    void draw(const GBuffer& surfaces, const gl::Target& light, const FalseColourLook& look);

private:
    gl::Variants shaders_{"fullscreen.vert", "false_colour.frag"};
    gl::Texture colours_;
    std::optional<ColourMap> map_; ///< That which `colours_` holds.
};

} // namespace beamwright
