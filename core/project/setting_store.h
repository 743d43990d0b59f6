#pragma once

#include "core/base/setting_list.h"
#include "core/files/json_reader.h"

namespace beamwright {

void addSetting(Json& owner, const SettingSpec& setting, double value);
[[nodiscard]] double readSetting(const JsonNode& node, const SettingSpec& setting);

template <typename Owner>
void addSettings(Json& json, std::span<const SettingOf<Owner>> table, const Owner& owner) {
    for (const SettingOf<Owner>& setting : table) {
        addSetting(json, setting, setting.get(owner));
    }
}

/// From the object under `key`. What is absent keeps its usual value.
template <typename Owner>
[[nodiscard]] Owner readSettings(const JsonNode& parent, std::string_view key,
                                 std::span<const SettingOf<Owner>> table) {
    Owner owner;
    const std::optional<JsonNode> node = parent.find(key);
    for (const SettingOf<Owner>& setting : table) {
        if (const std::optional<JsonNode> given = node ? node->find(setting.key) : std::nullopt) {
            setting.set(owner, readSetting(*given, setting));
        }
    }
    return owner;
}

} // namespace beamwright
