#pragma once

#include "core/scene/scene.h"
#include "render/gl/objects.h"
#include "render/passes/upload_cache.h"

namespace beamwright {

/// A placement that a camera may see.
struct SeenShape {
    const Placement* placed = nullptr;
    glm::dmat4 clipFromShape{1.0};
    double nearest = 0.0; ///< The least w of its box in clip space.
};

/// Shapes and decals on the device, each uploaded once however often it is placed.
class ShapeStore {
public:
    /// The vertices of all its meshes, in their order.
    [[nodiscard]] const gl::Triangles& trianglesOf(const SharedShape& shape);
    [[nodiscard]] const gl::Texture& textureOf(const std::shared_ptr<const Decal>& decal);

    /// Draws each mesh for which `prepare`, given the seen shape and the mesh's material, returns true.
    template <typename Prepare>
    void drawMeshes(std::span<const SeenShape> shapes, Prepare prepare) {
        for (const SeenShape& seen : shapes) {
            GLint first = 0;
            for (const auto& [material, vertices] : seen.placed->shape->meshes) {
                if (prepare(seen, material)) {
                    trianglesOf(seen.placed->shape).draw(first, static_cast<GLsizei>(vertices.size()));
                }
                first += static_cast<GLint>(vertices.size());
            }
        }
    }

private:
    UploadCache<Shape, gl::Triangles> shapes_;
    UploadCache<Decal, gl::Texture> decals_;
};

/// Those whose box reaches into clip space, the nearest first. Each matrix is formed in doubles, so that only
/// distances from the camera are ever rounded.
[[nodiscard]] std::vector<SeenShape> shapesSeen(const Scene& scene, const glm::dmat4& clipFromWorld);

[[nodiscard]] glm::dmat4 worldFromShape(const Placement& placed);

} // namespace beamwright
