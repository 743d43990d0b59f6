#pragma once

#include "core/scene/scene.h"
#include "render/gl/objects.h"
#include "render/passes/upload_cache.h"

namespace beamwright {

/// Shapes and decals on the device, each uploaded once however often it is placed.
class ShapeStore {
public:
    /// The vertices of all its meshes, in their order.
    [[nodiscard]] const gl::Triangles& trianglesOf(const SharedShape& shape);
    [[nodiscard]] const gl::Texture& textureOf(const std::shared_ptr<const Decal>& decal);

private:
    UploadCache<Shape, gl::Triangles> shapes_;
    UploadCache<Decal, gl::Texture> decals_;
};

/// A placement that a camera may see.
struct SeenShape {
    const Placement* placed = nullptr;
    glm::dmat4 clipFromShape{1.0};
    double nearest = 0.0; ///< The least w of its box in clip space.
};

/// Those whose box reaches into clip space, the nearest first. Each matrix is formed in doubles, so that only
/// distances from the camera are ever rounded.
[[nodiscard]] std::vector<SeenShape> shapesSeen(const Scene& scene, const glm::dmat4& clipFromWorld);

[[nodiscard]] glm::dmat4 worldFromShape(const Placement& placed);

} // namespace beamwright
