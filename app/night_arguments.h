#pragma once

#include "app/options.h"
#include "core/night/night.h"
#include "core/project/view_settings.h"

namespace beamwright {

/// The options for the weather, the other lights and the eye. What is not given stays as the project has it.
struct NightArguments {
    Argument fog;
    Argument wet;
    Argument streetLight;
    bool amplify = false;
    std::vector<std::string> assignments;

    /// Those that change lux.
    void declareWeather(Options& options);
    /// Those and the rest.
    void declare(Options& options);

    [[nodiscard]] Status applyTo(Night& night, ViewSettings& views) const;
};

} // namespace beamwright
