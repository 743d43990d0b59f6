#include "render/passes/shape_store.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace beamwright {

const gl::Triangles& ShapeStore::trianglesOf(const SharedShape& shape) {
    return shapes_.of(shape, [&] {
        static_assert(sizeof(Vertex) == 9 * sizeof(float));
        std::vector<Vertex> vertices;
        for (const Mesh& mesh : shape->meshes) {
            vertices.insert(vertices.end(), mesh.vertices.begin(), mesh.vertices.end());
        }
        return gl::Triangles(std::as_bytes(std::span(vertices)), {3, 3, 2, 1});
    });
}

const gl::Texture& ShapeStore::textureOf(const std::shared_ptr<const Decal>& decal) {
    return decals_.of(decal, [&] { return gl::Texture::ofPicture(decal->size, decal->texels); });
}

glm::dmat4 worldFromShape(const Placement& placed) {
    glm::dmat4 matrix(placed.axes);
    matrix[3] = {placed.position, 1.0};
    return matrix;
}

std::vector<SeenShape> shapesSeen(const Scene& scene, const glm::dmat4& clipFromWorld) {
    std::vector<SeenShape> seen;
    for (const Placement& placed : scene.placed) {
        const glm::dmat4 clipFromShape = clipFromWorld * worldFromShape(placed);
        const glm::dmat4 rows = glm::transpose(clipFromShape);
        const glm::dvec4 middle((placed.shape->least + placed.shape->most) / 2.0F, 1.0);
        const glm::dvec3 half((placed.shape->most - placed.shape->least) / 2.0F);
        const auto mostOf = [&](const glm::dvec4& plane) {
            return glm::dot(plane, middle) + glm::dot(glm::abs(glm::dvec3(plane)), half);
        };
        const auto isOutside = [&](int axis) {
            return mostOf(rows[3] + rows[axis]) < 0.0 || mostOf(rows[3] - rows[axis]) < 0.0;
        };
        if (!isOutside(0) && !isOutside(1) && !isOutside(2)) {
            seen.push_back({&placed, clipFromShape, -mostOf(-rows[3])});
        }
    }
    std::ranges::stable_sort(seen, {}, &SeenShape::nearest);
    return seen;
}

} // namespace beamwright
