#include "core/things/modeller.h"

#include "core/scene/shapes.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

glm::vec3 unitOr(const glm::vec3& vector, const glm::vec3& otherwise) {
    return glm::dot(vector, vector) > 1e-16F ? glm::normalize(vector) : otherwise;
}

Vertex skinVertex(const Rings& rings, std::size_t ring, std::size_t point) {
    const std::vector<glm::vec3>& own = rings[ring];
    const std::size_t count = own.size();
    const glm::vec3 around = own[(point + 1) % count] - own[(point + count - 1) % count];
    const glm::vec3 along = rings[std::min(ring + 1, rings.size() - 1)][point % count] -
                            rings[std::max<std::size_t>(ring, 1) - 1][point % count];
    const glm::vec3& position = own[point % count];
    // Where a ring has shrunk to a point, the skin faces out of its end.
    const glm::vec3 outOfTheEnd = unitOr(ring == 0 ? -along : along, {0.0F, 0.0F, 1.0F});
    return {position, unitOr(glm::cross(around, along), outOfTheEnd), {position.x + position.y, position.z}};
}

} // namespace

Mesh& Modeller::of(const Material& material) {
    const auto known = std::ranges::find(meshes_, material, &Mesh::material);
    return known == meshes_.end() ? meshes_.emplace_back(Mesh{material, {}}) : *known;
}

void Modeller::box(const Material& material, const glm::vec3& least, const glm::vec3& most) {
    addBox(of(material), least, most);
}

void Modeller::boxes(const Material& material, const glm::vec3& least, const glm::vec3& most) {
    box(material, least, most);
    box(material, {least.x, -most.y, least.z}, {most.x, -least.y, most.z});
}

void Modeller::polygon(const Material& material, const std::vector<glm::vec3>& corners) {
    glm::vec3 area(0.0F);
    for (std::size_t i = 2; i < corners.size(); ++i) {
        area += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    }
    const glm::vec3 normal = unitOr(area, {0.0F, 0.0F, 1.0F});
    const glm::vec3 along = unitOr(glm::cross({0.0F, 0.0F, 1.0F}, normal), {1.0F, 0.0F, 0.0F});
    Mesh& mesh = of(material);
    for (std::size_t i = 2; i < corners.size(); ++i) {
        for (const glm::vec3& corner : {corners[0], corners[i - 1], corners[i]}) {
            mesh.vertices.push_back(
                {corner, normal, {glm::dot(corner, along), glm::dot(corner, glm::cross(normal, along))}});
        }
    }
}

void Modeller::skin(const Rings& rings, const std::function<Material(std::size_t, std::size_t)>& materialAt) {
    for (std::size_t ring = 0; ring + 1 < rings.size(); ++ring) {
        for (std::size_t point = 0; point < rings[ring].size(); ++point) {
            const std::array corners{skinVertex(rings, ring, point), skinVertex(rings, ring, point + 1),
                                     skinVertex(rings, ring + 1, point + 1),
                                     skinVertex(rings, ring + 1, point)};
            std::vector<Vertex>& vertices = of(materialAt(ring, point)).vertices;
            if (corners[0].position != corners[1].position) {
                vertices.insert(vertices.end(), {corners[0], corners[1], corners[2]});
            }
            if (corners[2].position != corners[3].position) {
                vertices.insert(vertices.end(), {corners[0], corners[2], corners[3]});
            }
        }
    }
}

void Modeller::tube(const Material& material, const std::vector<Knot>& knots, int sides) {
    const glm::vec3 whole = unitOr(knots.back().centre - knots.front().centre, {0.0F, 0.0F, 1.0F});
    glm::vec3 first = std::abs(whole.y) < 0.9F ? glm::vec3(0.0F, 1.0F, 0.0F) : glm::vec3(1.0F, 0.0F, 0.0F);
    Rings rings;
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const glm::vec3 along = unitOr(knots[std::min(i + 1, knots.size() - 1)].centre -
                                           knots[std::max<std::size_t>(i, 1) - 1].centre,
                                       whole);
        first = unitOr(first - glm::dot(first, along) * along, first);
        std::vector<glm::vec3>& ring = rings.emplace_back();
        for (int side = 0; side < sides; ++side) {
            const auto angle = static_cast<float>(2.0 * std::numbers::pi * side / sides);
            const glm::vec3 outward = std::cos(angle) * first + std::sin(angle) * glm::cross(along, first);
            ring.push_back(knots[i].centre +
                           knots[i].radius * outward * glm::vec3(1.0F, knots[i].breadth, 1.0F));
        }
    }
    skin(rings, [&](std::size_t /*ring*/, std::size_t /*point*/) { return material; });
}

void Modeller::ball(const Material& material, const glm::vec3& centre, float radius, float height, int sides) {
    const int bands = sides / 2 + 1;
    std::vector<Knot> knots;
    for (int band = 0; band <= bands; ++band) {
        const auto angle = static_cast<float>(std::numbers::pi * band / bands);
        knots.push_back({centre - glm::vec3(0.0F, 0.0F, height / 2.0F * std::cos(angle)),
                         band == bands ? 0.0F : radius * std::sin(angle)});
    }
    tube(material, knots, sides);
}

SharedShape Modeller::finish() {
    return makeShape({std::make_move_iterator(meshes_.begin()), std::make_move_iterator(meshes_.end())});
}

} // namespace beamwright
