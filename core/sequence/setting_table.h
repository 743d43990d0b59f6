#pragma once

#include "core/base/result.h"
#include "core/sequence/settings.h"

#include <functional>
#include <span>
#include <vector>

namespace beamwright {

/// One number or choice of the Settings. The project file, the command line and the window all go by this.
struct Setting {
    std::string group; ///< A heading for people.
    std::string key;   ///< In the project file, and for `sequence --set`.
    std::string label;
    std::string unit;
    Bounds bounds;
    int decimals = 0;
    std::vector<std::string_view> choices; ///< If there are any, the value is an index into them.
    std::function<double(const Settings&)> get;
    std::function<void(Settings&, double)> set;
};

[[nodiscard]] std::span<const Setting> settingTable();

/// From text, as the command line has it. Also knows the keys `low` and `high`, which name functions.
[[nodiscard]] Status applySetting(Settings& settings, std::string_view key, std::string_view value);

} // namespace beamwright
