#pragma once

#include "core/night/night.h"
#include "core/scene/scene.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// Lights the scene's street lamps and windows, and the tail lights of the road users. Without a `streetLight`
/// the lamps have the built-in one.
void switchOnLights(Scene& scene, const Night& night, const SharedLuminaire& streetLight,
                    std::span<const Sighting> users);

} // namespace beamwright
