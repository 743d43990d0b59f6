#include "core/scene/shapes.h"

#include "core/photometry/direction.h"

#include <glm/geometric.hpp>

namespace beamwright {

void addFacet(Mesh& mesh, const std::array<Vertex, 4>& corners) {
    for (const std::size_t i : {0, 1, 2, 0, 2, 3}) {
        mesh.vertices.push_back(corners.at(i));
    }
}

void addQuad(Mesh& mesh, const glm::vec3& corner, const glm::vec3& along, const glm::vec3& across) {
    const glm::vec3 normal = glm::normalize(glm::cross(along, across));
    const auto vertex = [&](const glm::vec3& position) {
        return Vertex{position,
                      normal,
                      {glm::dot(position, glm::normalize(along)), glm::dot(position, glm::normalize(across))}};
    };
    addFacet(mesh, {vertex(corner), vertex(corner + along), vertex(corner + along + across),
                    vertex(corner + across)});
}

void addBox(Mesh& mesh, const glm::vec3& least, const glm::vec3& most) {
    const glm::vec3 x{most.x - least.x, 0, 0};
    const glm::vec3 y{0, most.y - least.y, 0};
    const glm::vec3 z{0, 0, most.z - least.z};
    addQuad(mesh, least, z, y);
    addQuad(mesh, least + x, y, z);
    addQuad(mesh, least, x, z);
    addQuad(mesh, least + y, z, x);
    addQuad(mesh, least, y, x);
    addQuad(mesh, least + z, x, y);
}

void addInnerSphere(Mesh& mesh, Metres radius, Degrees step) {
    const auto rows = static_cast<int>(std::lround(180.0 / step.value));
    const auto vertex = [&](int column, int row) {
        const glm::dvec3 outward =
            unitVector({Degrees{180.0 * column / rows}, Degrees{180.0 * row / rows - 90.0}});
        return Vertex{outward * radius.value, -outward, {}};
    };
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < 2 * rows; ++column) {
            const int next = (column + 1) % (2 * rows);
            addFacet(mesh,
                     {vertex(column, row), vertex(next, row), vertex(next, row + 1), vertex(column, row + 1)});
        }
    }
}

} // namespace beamwright
