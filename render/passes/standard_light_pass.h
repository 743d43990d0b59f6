#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Adds the luminance from directional, point and spot lights.
class StandardLightPass {
public:
    void add(const GBuffer& surfaces, std::span<const StandardLight> lights, const gl::Target& luminance);

private:
    gl::Variants programs_{"fullscreen.vert", "standard_light.frag"};
};

} // namespace beamwright
