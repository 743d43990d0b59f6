#pragma once

#include "render/passes/g_buffer.h"
#include "render/passes/shape_store.h"

namespace beamwright {

/// Adds the luminance of lit windows, by drawing the facades once more.
class WindowPass {
public:
    WindowPass();

    void add(const GBuffer& surfaces, std::span<const SeenShape> shapes, ShapeStore& store,
             const gl::Target& light);

private:
    /// The same for every room.
    struct Interior {
        Interior();

        gl::Texture room;
        gl::Texture furniture;
        gl::Texture walls;
    };

    void setInterior(const gl::Program& program);

    gl::Variants programs_;
    std::optional<Interior> interior_;
};

} // namespace beamwright
