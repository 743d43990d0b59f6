#include "app/night_arguments.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "core/formats/luminaire_reader.h"
#include "core/night/night_table.h"

namespace beamwright {

void NightArguments::declareWeather(Options& options) {
    options.option("--fog", "METRES", fog,
                   "The visibility, at which 5 % of the light gets through; 0 for clear air");
    options.option("--wet", "PERCENT", wet, "How wet the road is");
}

void NightArguments::declare(Options& options) {
    declareWeather(options);
    options.flag("--amplify", amplify, "Amplify the lights that face the eye, in the picture only");
    options.option("--street-light", "FILE|none", streetLight, "Photometry of type C for the street lamps");
    options.repeated(
        "--set", "KEY=VALUE", [this](const std::string& text) { assignments.push_back(text); },
        "Any setting of the night or the eye. A wrong key lists them");
}

Status NightArguments::applyTo(Night& night, ViewSettings& views) const {
    FirstError steps;
    if (fog) {
        steps.take(parseScalar("--fog", *fog, visibilityBounds), night.weather.visibility);
    }
    if (wet) {
        steps.take(parseScalar("--wet", *wet, {0.0, 100.0}), night.weather.wetness);
    }
    if (streetLight) {
        steps.take(*streetLight == "none" ? SharedLuminaire() : readLuminaire(*streetLight, reportWarning),
                   views.streetLight);
    }
    views.vision.amplification.on = views.vision.amplification.on || amplify;
    return steps.status().and_then([&] {
        return forEachAssignment(assignments, [&](std::string_view key, std::string_view text) {
            return applyNightSetting(night, views.vision, key, text);
        });
    });
}

} // namespace beamwright
