#include "core/project/setting_store.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {

void addSetting(Json& owner, const SettingSpec& setting, double value) {
    if (setting.isSwitch) {
        owner[setting.key] = value != 0.0;
    } else {
        owner[setting.key] =
            setting.choices.empty() ? Json(value) : Json(setting.choices.at(static_cast<std::size_t>(value)));
    }
}

double readSetting(const JsonNode& node, const SettingSpec& setting) {
    if (setting.isSwitch) {
        return node.flag() ? 1.0 : 0.0;
    }
    if (setting.choices.empty()) {
        return node.number(setting.bounds);
    }
    const Result<double> chosen = parseSetting(setting, node.text());
    if (!chosen) {
        node.expected(fmt::format("one of {}", fmt::join(setting.choices, ", ")));
    }
    return *chosen;
}

} // namespace beamwright
