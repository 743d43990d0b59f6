#include "core/scene/scene.h"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

bool meetsBox(const Shape& shape, const Ray& ray, double within) {
    Bounds along{0.0, within};
    for (int axis = 0; axis < 3; ++axis) {
        const double pace = ray.direction[axis] == 0.0 ? 1e-300 : ray.direction[axis];
        const double first = (shape.least[axis] - 1e-6 - ray.origin[axis]) / pace;
        const double second = (shape.most[axis] + 1e-6 - ray.origin[axis]) / pace;
        along = {std::max(along.least, std::min(first, second)), std::min(along.most, std::max(first, second))};
    }
    return along.least <= along.most;
}

/// Lowers `nearest` to where the ray meets the mesh, and gives the normal there.
std::optional<glm::dvec3> meet(const Mesh& mesh, const Ray& ray, double& nearest) {
    std::optional<glm::dvec3> normal;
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
            const auto at = [&](std::size_t k) { return glm::dvec3(mesh.vertices[i + k].normal); };
            const glm::dvec3 own = (1.0 - u - v) * at(0) + u * at(1) + v * at(2);
            normal = mesh.material.twoSided && glm::dot(own, ray.direction) > 0.0 ? -own : own;
        }
    }
    return normal;
}

std::optional<glm::dvec3> meet(const Placement& placed, const Ray& ray, double& nearest) {
    // The direction is not normalised again, so distances stay those of the scene.
    const glm::dmat3 toOwn = glm::inverse(placed.axes);
    const Ray own{toOwn * (ray.origin - placed.position), toOwn * ray.direction};
    std::optional<glm::dvec3> normal;
    if (meetsBox(*placed.shape, own, nearest)) {
        for (const Mesh& mesh : placed.shape->meshes) {
            if (const auto found = meet(mesh, own, nearest)) {
                normal = glm::normalize(*found * toOwn);
            }
        }
    }
    return normal;
}

} // namespace

std::optional<Hit> castRay(const Scene& scene, const Ray& ray) {
    std::optional<Hit> hit;
    double nearest = std::numeric_limits<double>::max();
    for (const Placement& placed : scene.placed) {
        if (const auto normal = meet(placed, ray, nearest)) {
            hit = Hit{ray.at(nearest), *normal};
        }
    }
    return hit;
}

bool isShadowed(const Scene& scene, const glm::dvec3& lamp, const glm::dvec3& point) {
    // Light grazes the road, so a point on it is lifted clear of the facets around it.
    constexpr double clearance = 0.02;
    const glm::dvec3 path = point + glm::dvec3(0.0, 0.0, clearance) - lamp;
    return std::ranges::any_of(scene.placed, [&](const Placement& placed) {
        double within = glm::length(path) - 3.0 * clearance;
        return placed.castsShadow && within > 0.0 &&
               meet(placed, {lamp, glm::normalize(path)}, within).has_value();
    });
}

} // namespace beamwright
