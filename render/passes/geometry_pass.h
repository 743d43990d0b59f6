#pragma once

#include "render/passes/g_buffer.h"
#include "render/passes/shape_store.h"

namespace beamwright {

/// Draws the scene's surfaces into the G-buffer.
class GeometryPass {
public:
    GeometryPass();

    void draw(const Shot& shot, ShapeStore& store, GBuffer& surfaces) const;

private:
    /// Plain, with a decal, and with grain or markings. A software rasteriser pays for every branch of a
    /// shader.
    std::array<gl::Program, 3> programs_;
};

} // namespace beamwright
