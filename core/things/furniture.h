#pragma once

#include "core/road/thing.h"
#include "core/scene/mesh.h"

namespace beamwright {

/// A delineator of 1 m, with a bar of reflector toward x and two dots the other way.
[[nodiscard]] SharedShape postShape();
[[nodiscard]] SharedShape coneShape();
/// 8 m tall, with its arm along x.
[[nodiscard]] SharedShape streetLampShape();
/// 1 m in every direction, to be scaled.
[[nodiscard]] SharedShape poleShape();
[[nodiscard]] SharedShape cratesShape();

/// A matt board of 1 x 1 m on the ground, with its face at x = 0.
[[nodiscard]] SharedShape targetShape(float reflectance);

/// Its plate has this width and height, and begins `lift` above the ground.
[[nodiscard]] SharedShape signShape(SignFace face, const glm::vec2& size, float lift, bool onPoles);
[[nodiscard]] SharedShape trafficLightShape(float lift, bool onPole);

} // namespace beamwright
