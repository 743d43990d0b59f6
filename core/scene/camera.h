#pragma once

#include "core/photometry/field.h"

#include <glm/mat4x4.hpp>

#include <cstdint>
#include <optional>

namespace beamwright {

struct Ray {
    glm::dvec3 origin{0.0};
    glm::dvec3 direction{1.0, 0.0, 0.0};

    [[nodiscard]] glm::dvec3 at(double distance) const { return origin + distance * direction; }
};

enum class Projection : std::uint8_t { Parallel, Perspective };

/// Maps the scene onto a plane, of which a view shows an Area, so that every view zooms and pans alike.
/// The plane's units are metres from the eye for a parallel camera, and tangents for a perspective one.
struct Camera {
    Projection projection = Projection::Perspective;
    glm::dvec3 eye{0.0};
    glm::dvec3 forward{1.0, 0.0, 0.0};
    glm::dvec3 up{0.0, 0.0, 1.0}; ///< At a right angle to `forward`; both of length 1.
    double nearest = 0.5;         ///< Depths that are drawn, in metres.
    double farthest = 5000.0;

    bool operator==(const Camera&) const = default;
};

[[nodiscard]] Ray rayThrough(const Camera& camera, const glm::dvec2& onPlane);

/// Nothing for a point behind a perspective camera.
[[nodiscard]] std::optional<glm::dvec2> project(const Camera& camera, const glm::dvec3& point);

/// To OpenGL's clip space, with `area` filling it.
[[nodiscard]] glm::dmat4 clipFromWorld(const Camera& camera, const Area& area);

} // namespace beamwright
