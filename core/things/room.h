#pragma once

#include "core/scene/mesh.h"

#include <array>

namespace beamwright {

// What is seen behind a lit window.

/// A cube map of a lit room, with its faces as OpenGL orders them: right, left, ceiling, floor, back and front.
[[nodiscard]] std::array<Decal, 6> roomFaces();

/// The furniture of four rooms side by side, each as high as its room and a quarter wider.
[[nodiscard]] Decal furniturePlane();

/// Chandler et al.'s curtain function, whose period is 2 pi. A curtain hangs where it is low.
[[nodiscard]] double curtainFunction(double x);
inline constexpr double curtainThreshold = -0.3;

/// The walls on both sides of the middle of each of `count` equal parts of the period. They stand at those
/// minima of the curtain function that a curtain hides.
[[nodiscard]] std::vector<glm::vec2> wallsAround(int count);

} // namespace beamwright
