#include "core/scene/mesh.h"

#include <glm/common.hpp>

namespace beamwright {

SharedShape makeShape(std::vector<Mesh> meshes) {
    std::erase_if(meshes, [](const Mesh& mesh) { return mesh.vertices.empty(); });
    const glm::vec3 first = meshes.empty() ? glm::vec3(0.0F) : meshes.front().vertices.front().position;
    Shape shape{std::move(meshes), first, first};
    for (const Mesh& mesh : shape.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            shape.least = glm::min(shape.least, vertex.position);
            shape.most = glm::max(shape.most, vertex.position);
        }
    }
    return std::make_shared<const Shape>(std::move(shape));
}

Material wetted(Material material, double wetness) {
    const float share = material.takesWater ? static_cast<float>(wetness / 100.0) : 0.0F;
    material.reflectance *= 1.0F - 0.5F * share;
    material.paint *= 1.0F - 0.25F * share;
    material.retro *= 1.0F - 0.75F * share;
    material.paintRetro *= 1.0F - 0.75F * share;
    return material;
}

} // namespace beamwright
