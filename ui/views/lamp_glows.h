#pragma once

#include "core/scene/scene.h"
#include "core/scene/traffic_lamps.h"
#include "ui/views/canvas.h"

namespace beamwright {

/// A glow around each lamp that nothing hides from the camera. It is no part of any measurement.
void drawLampGlows(const Canvas& canvas, const Scene& scene, const Camera& camera,
                   std::span<const SeenLamp> lamps);

} // namespace beamwright
