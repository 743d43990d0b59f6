#pragma once

#include "render/passes/g_buffer.h"
#include "render/passes/shape_store.h"

namespace beamwright {

/// Draws the scene's surfaces into the G-buffer.
class GeometryPass {
public:
    GeometryPass();

    /// The G-buffer must have been begun.
    void draw(std::span<const SeenShape> shapes, ShapeStore& store, GBuffer& surfaces);

private:
    gl::Variants programs_;
};

/// Sets the uniforms of geometry.vert.
void setPlace(const gl::Program& program, const SeenShape& seen, const Camera& camera);

} // namespace beamwright
