#pragma once

#include "render/passes/g_buffer.h"
#include "render/passes/upload_cache.h"

namespace beamwright {

/// Draws the scene's surfaces into the G-buffer.
class GeometryPass {
public:
    GeometryPass();

    void draw(const Shot& shot, GBuffer& surfaces);

private:
    gl::Program program_;
    UploadCache<Scene, std::vector<gl::Triangles>> meshes_;
};

} // namespace beamwright
