#pragma once

#include "core/photometry/direction.h"

#include <glm/mat3x3.hpp>

namespace beamwright {

/// Turns a lamp or module by `roll` about its own axis (positive lifts its left side), then up by `v`, then
/// right by `h`.
struct Aim {
    Degrees h;
    Degrees v;
    Degrees roll;

    bool operator==(const Aim&) const = default;
};

/// Where something stands and how it is turned, within a parent frame.
struct Pose {
    glm::dvec3 position{0.0};
    glm::dmat3 parentFromLocal{1.0};

    [[nodiscard]] bool isTurned() const { return parentFromLocal != glm::dmat3(1.0); }

    /// A vector of the parent frame in the local one. Multiplying from the left applies the inverse rotation.
    [[nodiscard]] glm::dvec3 toLocal(const glm::dvec3& vector) const { return vector * parentFromLocal; }

    [[nodiscard]] Direction toLocal(Direction direction) const {
        return isTurned() ? directionOf(toLocal(unitVector(direction))) : direction;
    }

    [[nodiscard]] Direction toParent(Direction direction) const {
        return isTurned() ? directionOf(parentFromLocal * unitVector(direction)) : direction;
    }

    bool operator==(const Pose&) const = default;
};

[[nodiscard]] Pose poseOf(const glm::dvec3& position, const Aim& aim);

/// `inner`, given within `outer`, as seen from the parent of `outer`.
[[nodiscard]] Pose nested(const Pose& outer, const Pose& inner);

} // namespace beamwright
