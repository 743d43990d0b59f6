#include "core/scene/camera.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace beamwright {
namespace {

glm::dvec3 rightOf(const Camera& camera) {
    return glm::cross(camera.forward, camera.up);
}

} // namespace

Ray rayThrough(const Camera& camera, const glm::dvec2& onPlane) {
    const glm::dvec3 aside = onPlane.x * rightOf(camera) + onPlane.y * camera.up;
    if (camera.projection == Projection::Parallel) {
        return {camera.eye + aside, camera.forward};
    }
    return {camera.eye, glm::normalize(camera.forward + aside)};
}

std::optional<glm::dvec2> project(const Camera& camera, const glm::dvec3& point) {
    const glm::dvec3 seen = point - camera.eye;
    const glm::dvec2 aside{glm::dot(seen, rightOf(camera)), glm::dot(seen, camera.up)};
    if (camera.projection == Projection::Parallel) {
        return aside;
    }
    const double depth = glm::dot(seen, camera.forward);
    return depth > 1e-6 ? std::optional(aside / depth) : std::nullopt;
}

glm::dmat4 clipFromWorld(const Camera& camera, const Area& area) {
    const glm::dmat4 viewFromWorld = glm::lookAt(camera.eye, camera.eye + camera.forward, camera.up);
    const double n = camera.nearest;
    const glm::dmat4 clipFromView =
        camera.projection == Projection::Parallel
            ? glm::ortho(area.left, area.right, area.bottom, area.top, n, camera.farthest)
            : glm::frustum(n * area.left, n * area.right, n * area.bottom, n * area.top, n, camera.farthest);
    return clipFromView * viewFromWorld;
}

} // namespace beamwright
