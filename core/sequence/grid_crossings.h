#pragma once

#include "core/lamp/pose.h"
#include "core/sequence/protection.h"

#include <glm/vec2.hpp>

#include <span>
#include <vector>

namespace beamwright {

/// The H and V in degrees at which a lamp in `pose` sees the point with this y and z on the plane of `patch`.
[[nodiscard]] glm::dvec2 anglesTo(const Pose& pose, const Patch& patch, const glm::dvec2& point);

/// A lamp's lines of constant H and of constant V, in degrees.
struct GridLines {
    const Pose* pose = nullptr;
    std::array<std::vector<double>, 2> angles;
};

/// The y and z of all places on a patch where two of these lines cross, or one meets the border, and its
/// corners. Between the lines every lamp's light is bilinear, so their sum is highest at one of these. Where
/// lines run aslant that holds only nearly, and the places half way along them are added.
///
/// The patch must be small enough for the lines to be almost straight on it.
[[nodiscard]] std::vector<glm::dvec2> gridCrossings(const Patch& patch, std::span<const GridLines> lamps);

} // namespace beamwright
