#pragma once

#include "core/photometry/weather.h"

namespace beamwright {

/// The weather on a road, and the lights along it. All of it is physical, and so is measured.
struct Night {
    Weather weather;
    bool streetLamps = true;
    double lampOutput = 100.0;  ///< Of the street lamps, in percent.
    double lampColour = 3000.0; ///< In K.
    bool vehicleLamps = true;   ///< Those of other road users.
    bool litWindows = true;
    bool rooms = true; ///< Behind windows that are near.
    double hour = 22.0;
    double seed = 1.0; ///< Of the windows, the rain and the snow.

    bool operator==(const Night&) const = default;
};

/// From 0 to 1, at an hour from 0 to 24.
[[nodiscard]] double litShareAt(double hour);

} // namespace beamwright
