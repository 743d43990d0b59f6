#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Adds the luminance from directional, point and spot lights.
class StandardLightPass {
public:
    StandardLightPass();

    void add(const GBuffer& surfaces, std::span<const StandardLight> lights, const gl::Target& luminance) const;

private:
    gl::FullScreenProgram program_;
};

} // namespace beamwright
