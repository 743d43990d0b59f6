#include "core/scene/traffic_shapes.h"

#include "core/scene/shapes.h"

#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

namespace beamwright {
namespace {

enum Finish : std::uint8_t { Paint, Glass, Rubber, Bright, Clothes, Skin, SignFace, Timber };

/// A box from one corner to the other, x away from the side that faces us. It is also on the other side if it
/// lies wholly to the left.
struct Block {
    Finish finish = Paint;
    glm::vec3 least{0.0F};
    glm::vec3 most{0.0F};
};

std::vector<Block> carBlocks(float windscreen) {
    return {{Paint, {0, -0.9F, 0.25F}, {4.5F, 0.9F, 0.88F}},
            {Glass, {windscreen, -0.76F, 0.88F}, {windscreen + 2.4F, 0.76F, 1.39F}},
            {Paint, {windscreen + 0.1F, -0.72F, 1.39F}, {windscreen + 2.3F, 0.72F, 1.45F}},
            {Paint, {windscreen - 0.02F, 0.7F, 0.88F}, {windscreen + 0.1F, 0.79F, 1.4F}},
            {Rubber, {0.5F, 0.66F, 0}, {1.15F, 0.91F, 0.6F}},
            {Rubber, {3.3F, 0.66F, 0}, {3.95F, 0.91F, 0.6F}},
            {Bright, {-0.02F, -0.26F, 0.4F}, {0, 0.26F, 0.52F}}};
}

std::vector<Block> truckBlocks(bool fromTheFront) {
    std::vector<Block> blocks{{Paint, {fromTheFront ? 2.4F : 0.0F, -1.25F, 1.05F}, {12, 1.25F, 3.7F}},
                              {Rubber, {0.1F, -1.15F, 0.45F}, {11.9F, 1.15F, 1.05F}},
                              {Rubber, {0.9F, 0.75F, 0}, {1.9F, 1.24F, 1}},
                              {Rubber, {9, 0.75F, 0}, {10, 1.24F, 1}},
                              {Bright, {-0.02F, -0.26F, 0.55F}, {0.1F, 0.26F, 0.67F}}};
    if (fromTheFront) {
        blocks.push_back({Paint, {0, -1.2F, 0.5F}, {2.2F, 1.2F, 3.1F}});
        blocks.push_back({Glass, {-0.02F, -1.08F, 1.9F}, {0, 1.08F, 2.75F}});
    }
    return blocks;
}

std::vector<Block> personBlocks(float x, float legs) {
    return {{Clothes, {x, 0.02F, legs}, {x + 0.18F, 0.18F, 0.88F}},
            {Clothes, {x, -0.2F, 0.88F}, {x + 0.24F, 0.2F, 1.5F}},
            {Clothes, {x, 0.22F, 0.85F}, {x + 0.12F, 0.3F, 1.46F}},
            {Skin, {x + 0.02F, -0.09F, 1.53F}, {x + 0.22F, 0.09F, 1.77F}}};
}

std::vector<Block> blocksOf(UserKind kind) {
    switch (kind) {
    case UserKind::Oncoming:
        return carBlocks(1.4F);
    case UserKind::Preceding:
        return carBlocks(0.5F);
    case UserKind::Truck:
    case UserKind::PrecedingTruck:
        return truckBlocks(kind == UserKind::Truck);
    case UserKind::Cyclist: {
        std::vector<Block> blocks = personBlocks(0.8F, 0.3F);
        blocks.push_back({Rubber, {0, -0.03F, 0}, {1.7F, 0.03F, 0.75F}});
        blocks.push_back({Paint, {0.4F, -0.3F, 0.98F}, {0.44F, 0.3F, 1.02F}});
        return blocks;
    }
    case UserKind::Pedestrian:
        return personBlocks(0.0F, 0.0F);
    case UserKind::Sign:
        return {{Paint, {0.03F, -0.03F, 0}, {0.09F, 0.03F, 2.0F}},
                {SignFace, {0.01F, -0.45F, 2.0F}, {0.05F, 0.45F, 2.9F}},
                {Bright, {0, -0.3F, 2.38F}, {0.01F, 0.3F, 2.52F}}};
    case UserKind::Obstacle:
        break;
    }
    return {{Timber, {0, -0.7F, 0}, {1.2F, 0.25F, 0.7F}}, {Timber, {0.2F, -0.1F, 0}, {0.9F, 0.7F, 0.4F}}};
}

glm::dmat3 axesOf(const Sighting& user) {
    const glm::dvec3 left = glm::normalize(glm::cross(glm::dvec3(0, 0, 1), user.along));
    return {user.along, left, glm::cross(user.along, left)};
}

} // namespace

void addRoadUsers(Scene& scene, std::span<const Sighting> users) {
    std::vector<Mesh> meshes;
    for (const glm::vec3& reflectance :
         {glm::vec3(0.2F, 0.22F, 0.26F), glm::vec3(0.02F), glm::vec3(0.015F), glm::vec3(0.9F),
          glm::vec3(0.07F, 0.075F, 0.1F), glm::vec3(0.45F, 0.32F, 0.25F), glm::vec3(0.08F, 0.25F, 0.85F),
          glm::vec3(0.3F, 0.2F, 0.1F)}) {
        meshes.push_back({{.reflectance = reflectance}, {}});
    }
    for (const Sighting& user : users) {
        const glm::mat3 axes(axesOf(user));
        for (const auto& [finish, least, most] : blocksOf(user.kind)) {
            Mesh& mesh = meshes.at(finish);
            const std::size_t first = mesh.vertices.size();
            addBox(mesh, least, most);
            if (least.y > 0.0F) {
                addBox(mesh, {least.x, -most.y, least.z}, {most.x, -least.y, most.z});
            }
            for (Vertex& vertex : std::span(mesh.vertices).subspan(first)) {
                vertex.position = glm::vec3(user.position) + axes * vertex.position;
                vertex.normal = axes * vertex.normal;
            }
        }
    }
    std::erase_if(meshes, [](const Mesh& mesh) { return mesh.vertices.empty(); });
    scene.meshes.insert(scene.meshes.end(), meshes.begin(), meshes.end());
}

std::vector<glm::dvec3> lampPositionsOf(const Sighting& user) {
    const Body body = bodyOf(user.kind);
    if (!user.lampsOn || body.facing == Facing::Unlit) {
        return {};
    }
    const auto lampAt = [&](double y, double z) {
        return user.position + axesOf(user) * glm::dvec3(-0.1, y, z);
    };
    if (user.kind == UserKind::Cyclist) {
        return {lampAt(0.0, 0.85)};
    }
    const double y = body.width / 2.0 - 0.22;
    const double z = body.facing == Facing::Headlamps && body.height < 2.0 ? 0.65 : 0.82;
    return {lampAt(y, z), lampAt(-y, z)};
}

} // namespace beamwright
