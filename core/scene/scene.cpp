#include "core/scene/scene.h"

#include <glm/geometric.hpp>

#include <limits>

namespace beamwright {

std::optional<Hit> castRay(const Scene& scene, const Ray& ray) {
    std::optional<Hit> hit;
    double nearest = std::numeric_limits<double>::max();
    for (const Mesh& mesh : scene.meshes) {
        for (std::size_t i = 0; i + 2 < mesh.vertices.size(); i += 3) {
            // Möller and Trumbore's test, with some slack so that no ray slips through a shared edge.
            const glm::dvec3 corner = mesh.vertices[i].position;
            const glm::dvec3 first = glm::dvec3(mesh.vertices[i + 1].position) - corner;
            const glm::dvec3 second = glm::dvec3(mesh.vertices[i + 2].position) - corner;
            const glm::dvec3 across = glm::cross(ray.direction, second);
            const double determinant = glm::dot(first, across);
            if (determinant == 0.0) {
                continue;
            }
            const glm::dvec3 fromCorner = ray.origin - corner;
            const glm::dvec3 along = glm::cross(fromCorner, first);
            const double u = glm::dot(fromCorner, across) / determinant;
            const double v = glm::dot(ray.direction, along) / determinant;
            const double distance = glm::dot(second, along) / determinant;
            constexpr double slack = 1e-9;
            if (u >= -slack && v >= -slack && u + v <= 1.0 + slack && distance > 0.0 && distance < nearest) {
                nearest = distance;
                const auto normal = [&](std::size_t k) { return glm::dvec3(mesh.vertices[i + k].normal); };
                hit = Hit{ray.at(distance),
                          glm::normalize((1.0 - u - v) * normal(0) + u * normal(1) + v * normal(2))};
            }
        }
    }
    return hit;
}

} // namespace beamwright
