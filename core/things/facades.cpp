#include "core/things/facades.h"

#include "core/scene/shapes.h"
#include "core/things/materials.h"
#include "core/things/modeller.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace beamwright {
namespace {

struct Wall {
    glm::vec3 corner{0.0F}; ///< Its left one on the ground, seen from outside.
    glm::vec3 along{0.0F};
    float firstBay = 0.0F;

    [[nodiscard]] float bays() const { return std::max(std::round(glm::length(along) / facadePitch), 1.0F); }
    [[nodiscard]] glm::vec3 outward() const { return glm::normalize(glm::vec3(along.y, -along.x, 0.0F)); }

    [[nodiscard]] Vertex at(float bay, float z, float proud) const {
        return {corner + bay / bays() * along + proud * outward() + glm::vec3(0.0F, 0.0F, z),
                outward(),
                {firstBay + bay, z / facadePitch}};
    }

    /// From one bay and height to another.
    void addPanel(Mesh& mesh, const glm::vec2& from, const glm::vec2& to, float proud = 0.0F) const {
        addFacet(mesh, {at(from.x, from.y, proud), at(to.x, from.y, proud), at(to.x, to.y, proud),
                        at(from.x, to.y, proud)});
    }
};

void addWall(Modeller& model, const Wall& wall, float height, const Material& upstairs,
             const Material& downstairs) {
    const float top = facadePitch * std::floor(height / facadePitch);
    const std::array<std::pair<Material, float>, 4> bands{{{materials::concrete(), 0.3F},
                                                           {downstairs, std::min(top, facadePitch)},
                                                           {upstairs, top},
                                                           {materials::matt(upstairs.reflectance), height}}};
    float bottom = -1.5F; // So that nothing floats where the ground falls away.
    for (const auto& [material, upTo] : bands) {
        if (upTo > bottom) {
            wall.addPanel(model.of(material), {0.0F, bottom}, {wall.bays(), upTo});
            bottom = upTo;
        }
    }
}

/// In a porch that covers a bay.
void addDoor(Modeller& model, const Wall& wall) {
    const float bay = std::floor(wall.bays() / 2.0F);
    wall.addPanel(model.of(materials::concrete()), {bay + 0.03F, 0.0F}, {bay + 0.97F, 2.7F}, 0.05F);
    wall.addPanel(model.of(materials::bark()), {bay + 0.3F, 0.15F}, {bay + 0.7F, 2.4F}, 0.08F);
}

bool hasHoles(const Decal& decal) {
    for (std::size_t i = 3; i < decal.texels.size(); i += 4) {
        if (decal.texels[i] < 128) {
            return true;
        }
    }
    return false;
}

glm::vec3 meanColourOf(const Decal& decal) {
    glm::dvec3 sum(0.0);
    for (std::size_t i = 0; i < decal.texels.size(); i += 4) {
        sum += glm::dvec3(decal.texels[i], decal.texels[i + 1], decal.texels[i + 2]);
    }
    return glm::pow(sum / (255.0 * static_cast<double>(decal.size.count())), glm::dvec3(2.2));
}

/// Moves the upright triangles of `mesh` into a facade.
Mesh takeWalls(Mesh& mesh, const Placement& upright) {
    Mesh walls{mesh.material, {}};
    walls.material.facade = Facade();
    const bool keepsItsGrid = mesh.material.decal && hasHoles(*mesh.material.decal);
    if (!keepsItsGrid && mesh.material.decal) {
        walls.material.reflectance *= meanColourOf(*std::exchange(walls.material.decal, nullptr));
    }
    const std::vector<Vertex> all = std::exchange(mesh.vertices, {});
    for (std::size_t i = 0; i + 2 < all.size(); i += 3) {
        const auto placeOf = [&](std::size_t k) {
            return upright.position + upright.axes * glm::dvec3(all[k].position);
        };
        const glm::dvec3 normal = glm::cross(placeOf(i + 1) - placeOf(i), placeOf(i + 2) - placeOf(i));
        const bool isWall = std::abs(normal.z) < 0.2 * glm::length(normal);
        for (std::size_t k = i; k < i + 3; ++k) {
            Vertex& vertex = (isWall ? walls : mesh).vertices.emplace_back(all[k]);
            if (isWall && keepsItsGrid) {
                vertex.onSurface.y = -vertex.onSurface.y;
            } else if (isWall) {
                const glm::dvec3 right = glm::normalize(glm::dvec3(-normal.y, normal.x, 0.0));
                // Whole bays from the side that it faces, so that opposite walls differ.
                const double first = std::round(5.0 * right.x + 13.0 * right.y);
                vertex.onSurface = {first + glm::dot(placeOf(k), right) / facadePitch,
                                    placeOf(k).z / facadePitch};
            }
        }
    }
    return walls;
}

} // namespace

SharedShape buildingShape(const glm::vec3& size, std::uint32_t seed) {
    constexpr std::array<glm::vec3, 5> plasters{{{0.42F, 0.38F, 0.3F},
                                                 {0.26F, 0.13F, 0.09F},
                                                 {0.45F, 0.44F, 0.42F},
                                                 {0.38F, 0.3F, 0.17F},
                                                 {0.25F, 0.29F, 0.3F}}};
    const Material plaster = materials::matt(plasters.at(seed % plasters.size()));
    const float x = size.x / 2.0F;
    const float y = size.y / 2.0F;
    const std::array<glm::vec3, 4> corners{{{x, -y, 0.0F}, {x, y, 0.0F}, {-x, y, 0.0F}, {-x, -y, 0.0F}}};
    Modeller model;
    Material upstairs = plaster;
    upstairs.facade = {.firstStorey =
                           static_cast<int>(37 * seed + 11 * static_cast<std::uint32_t>(size.y + size.z))};
    Material shop = upstairs;
    shop.facade = {{0.07F, 0.18F, 0.93F, 0.84F}, upstairs.facade->firstStorey};
    float bay = 0.0F;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Wall wall{corners[i], corners[(i + 1) % corners.size()] - corners[i], bay};
        addWall(model, wall, size.z, upstairs, i == 0 && seed % 3 == 0 ? shop : upstairs);
        if (i == 0) {
            addDoor(model, wall);
        }
        bay += wall.bays();
    }
    const float ridge = size.z + std::min(0.6F * x, 4.0F);
    for (const float side : {-1.0F, 1.0F}) {
        const float eaves = side * (x + 0.3F);
        model.polygon(
            materials::thin(materials::matt({0.1F, 0.055F, 0.04F})),
            {{eaves, -y, size.z - 0.15F}, {eaves, y, size.z - 0.15F}, {0.0F, y, ridge}, {0.0F, -y, ridge}});
        model.polygon(plaster,
                      {{side * x, side * y, size.z}, {-side * x, side * y, size.z}, {0.0F, side * y, ridge}});
    }
    return model.finish();
}

SharedShape withWindows(const UserModel& model) {
    std::vector<Mesh> meshes;
    for (Mesh mesh : model.shape->meshes) {
        meshes.push_back(takeWalls(mesh, uprightOf(model)));
        meshes.push_back(std::move(mesh));
    }
    return makeShape(std::move(meshes));
}

} // namespace beamwright
