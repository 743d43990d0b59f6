#pragma once

#include "core/base/setting_list.h"
#include "core/sequence/settings.h"

namespace beamwright {

using Setting = SettingOf<Settings>;

[[nodiscard]] std::span<const Setting> settingTable();

/// From text, as the command line has it. Also knows the keys `low` and `high`, which name functions.
[[nodiscard]] Status applySetting(Settings& settings, std::string_view key, std::string_view value);

} // namespace beamwright
