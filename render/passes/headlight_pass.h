#pragma once

#include "render/passes/beam_texture.h"
#include "render/passes/g_buffer.h"

namespace beamwright {

/// Adds one layer's luminance and measured lux, on the pixels that its light volume covers.
class HeadlightPass {
public:
    HeadlightPass();

    /// Without a quantity, it adds no lux.
    void add(const GBuffer& surfaces, const Shot& shot, const Layer& layer,
             std::optional<RoadQuantity> quantity, const BeamTexture& candela, const gl::Target& light) const;

private:
    gl::Program evenAxes_;
    gl::Program unevenAxes_;
    gl::Triangles volume_;
};

} // namespace beamwright
