#pragma once

#include "core/base/setting_list.h"
#include "core/night/night.h"
#include "core/night/vision.h"

namespace beamwright {

[[nodiscard]] std::span<const SettingOf<Night>> nightTable();
[[nodiscard]] std::span<const SettingOf<Vision>> visionTable();

/// A setting of either table, from text.
[[nodiscard]] Status applyNightSetting(Night& night, Vision& vision, std::string_view key,
                                       std::string_view text);

} // namespace beamwright
