#include "core/project/vision_store.h"

#include "core/base/text.h"
#include "core/formats/imported.h"
#include "core/night/night_table.h"
#include "core/project/setting_store.h"

#include <nlohmann/json.hpp>

namespace beamwright {

void addVision(Json& json, const ViewSettings& views) {
    addSettings(json["vision"], visionTable(), views.vision);
    if (views.streetLight) {
        Json planes = Json::array();
        for (const std::vector<float>& plane : views.streetLight->planes) {
            std::ranges::transform(plane, std::back_inserter(planes.emplace_back(Json::array())),
                                   [](float candela) { return shortestDouble(candela); });
        }
        json["street_light"] = {{"name", views.streetLight->name}, {"planes_cd", std::move(planes)}};
    }
}

void readVision(const JsonNode& node, ViewSettings& views) {
    views.vision = readSettings(node, "vision", visionTable());
    if (const std::optional<JsonNode> light = node.find("street_light")) {
        Luminaire luminaire{(*light)["name"].text()};
        for (const JsonNode& plane : (*light)["planes_cd"].items()) {
            const std::vector<double> candela = plane.numbers({0.0, mostCandela});
            if (candela.size() < 2) {
                plane.expected("at least two intensities");
            }
            luminaire.planes.emplace_back(candela.begin(), candela.end());
        }
        if (luminaire.planes.empty()) {
            (*light)["planes_cd"].expected("at least one plane");
        }
        views.streetLight = std::make_shared<const Luminaire>(std::move(luminaire));
    }
}

} // namespace beamwright
