#include "core/base/setting_list.h"

#include "core/base/text.h"

#include <fmt/format.h>

namespace beamwright {

Result<double> parseSetting(const SettingSpec& setting, std::string_view text) {
    if (!setting.choices.empty()) {
        const auto chosen = std::ranges::find(setting.choices, text);
        if (chosen == setting.choices.end()) {
            return fail(fmt::format("{}: expected one of {}, but found {}.", setting.key,
                                    fmt::join(setting.choices, ", "), inQuotes(text)));
        }
        return static_cast<double>(chosen - setting.choices.begin());
    }
    const auto number = parseNumber(text);
    if (!number || !setting.bounds.contains(*number)) {
        return fail(fmt::format("{}: expected a number from {} to {}, but found {}.", setting.key,
                                setting.bounds.least, setting.bounds.most, inQuotes(text)));
    }
    return *number;
}

Failure noSuchSetting(std::string_view key, const std::string& known) {
    return fail(fmt::format("there is no setting {}. Choose from {}.", inQuotes(key), known));
}

} // namespace beamwright
