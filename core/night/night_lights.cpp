#include "core/night/night_lights.h"

#include "core/photometry/light_colour.h"
#include "core/scene/traffic_lamps.h"

#include <glm/geometric.hpp>

namespace beamwright {
namespace {

void addStreetLamps(Scene& scene, const Night& night, const SharedLuminaire& luminaire) {
    const glm::vec3 colour = lightColourAt(night.lampColour);
    double glow = 0.0;
    for (const Placement& placed : scene.placed) {
        if (const std::optional<glm::vec3>& light = placed.shape->streetLamp) {
            const glm::dmat3& axes = placed.axes;
            const Pose pose{placed.position + axes * glm::dvec3(*light),
                            {glm::normalize(axes[0]), glm::normalize(axes[1]), glm::normalize(axes[2])}};
            scene.lamps.push_back(
                {pose, luminaire, night.lampOutput / 100.0, colour, 3.4 * light->z * glm::length(axes[2])});
            glow += 0.05 * std::max(1.0 - glm::length(pose.position) / 600.0, 0.0);
        }
    }
    // A lit town brightens its own sky and walls.
    const auto town = static_cast<float>(std::min(glow, 1.0) * night.lampOutput / 100.0);
    scene.sky.horizon += town * (0.02F * colour + 2.0F * scene.sky.horizon);
    scene.sky.zenith *= 1.0F + 5.0F * town;
    scene.sky.ambient = 0.2F * town * (colour + 1.0F);
}

} // namespace

void switchOnLights(Scene& scene, const Night& night, const SharedLuminaire& streetLight,
                    std::span<const Sighting> users) {
    if (night.streetLamps) {
        addStreetLamps(scene, night, streetLight ? streetLight : usualStreetLight());
    }
    for (const Sighting& user : users.first(night.vehicleLamps ? users.size() : 0)) {
        std::ranges::copy(tailLightsOf(user), std::back_inserter(scene.lamps));
    }
    scene.windows = {night.litWindows ? litShareAt(night.hour) : 0.0, static_cast<int>(night.seed),
                     night.rooms};
}

} // namespace beamwright
