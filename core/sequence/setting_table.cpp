#include "core/sequence/setting_table.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

/// Collects settings group by group. A `field` takes Settings, const or not, and returns one of its members.
class SettingList {
public:
    void group(std::string title) { group_ = std::move(title); }

    template <typename Field>
    void number(std::string key, std::string label, std::string unit, Bounds bounds, int decimals,
                Field field) {
        all.push_back({group_,
                       std::move(key),
                       std::move(label),
                       std::move(unit),
                       bounds,
                       decimals,
                       {},
                       [=](const Settings& settings) { return std::invoke(field, settings); },
                       [=](Settings& settings, double value) { std::invoke(field, settings) = value; }});
    }

    template <typename Enum, std::size_t Count, typename Field>
    void choice(std::string key, std::string label, const Names<Enum, Count>& names, Field field) {
        all.push_back(
            {group_,
             std::move(key),
             std::move(label),
             {},
             {0.0, Count - 1},
             0,
             {names.spellings.begin(), names.spellings.end()},
             [=](const Settings& settings) { return static_cast<double>(std::invoke(field, settings)); },
             [=](Settings& settings, double value) {
                 std::invoke(field, settings) = static_cast<Enum>(value);
             }});
    }

    std::vector<Setting> all;

private:
    std::string group_;
};

void addCameraSettings(SettingList& list) {
    const auto camera = [](auto member) {
        return [member](auto& settings) -> auto& {
            return settings.camera.*member;
        };
    };
    list.group("Camera");
    list.choice("camera", "Camera", cameraKindNames, camera(&CameraSettings::kind));
    list.number("field_of_view_deg", "Field of view", "°", {1, 180}, 0, camera(&CameraSettings::fieldOfView));
    list.number("range_m", "Range", "m", {1, 5000}, 0, camera(&CameraSettings::range));
    list.number("frame_rate_hz", "Frame rate", "Hz", {1, 50}, 1, camera(&CameraSettings::frameRate));
    list.number("latency_ms", "Latency", "ms", {0, 2000}, 0, camera(&CameraSettings::latency));
    list.number("noise_deg", "Angular noise", "°", {0, 5}, 2, camera(&CameraSettings::noise));
    list.number("dropouts_percent", "Dropouts", "%", {0, 100}, 1, camera(&CameraSettings::dropouts));
    list.number("camera_margin_deg", "Safety margin", "°", {0, 10}, 2, camera(&CameraSettings::margin));
    list.number("seed", "Seed", "", {0, 1e9}, 0, camera(&CameraSettings::seed));
}

void addLimitSettings(SettingList& list) {
    list.group("Glare limits");
    for (std::size_t i = 0; i < Settings().bands.size(); ++i) {
        const auto band = [i](auto member) {
            return [ i, member ](auto& settings) -> auto& {
                return settings.bands.at(i).*member;
            };
        };
        const std::string key = fmt::format("band_{}_", i + 1);
        const std::string label = fmt::format("Band {} ", i + 1);
        if (i > 0) {
            list.number(key + "from_m", label + "from", "m", {0, 5000}, 1, band(&LimitBand::from));
        }
        list.number(key + "oncoming_lx", label + "oncoming", "lx", {0.01, 1000}, 2, band(&LimitBand::oncoming));
        list.number(key + "preceding_lx", label + "preceding", "lx", {0.01, 1000}, 2,
                    band(&LimitBand::preceding));
    }
}

void addAreaSettings(SettingList& list) {
    for (std::size_t i = 0; i < userKindCount; ++i) {
        const auto area = [i](auto member) {
            return [ i, member ](auto& settings) -> auto& {
                return settings.areas.at(i).*member;
            };
        };
        std::string key(userKindNames.spellings.at(i));
        list.group("Protected area: " + key);
        std::ranges::replace(key, '-', '_');
        list.choice(key + "_limits", "Limits", limitColumnNames, area(&ProtectedArea::limits));
        list.number(key + "_half_width_m", "To each side", "m", {0.01, 10}, 2, area(&ProtectedArea::halfWidth));
        list.number(key + "_bottom_m", "Bottom", "m", {0, 10}, 2, area(&ProtectedArea::bottom));
        list.number(key + "_top_m", "Top", "m", {0, 10}, 2, area(&ProtectedArea::top));
    }
}

std::vector<Setting> listSettings() {
    SettingList list;
    list.group("Glare-free high beam");
    list.choice("method", "Method", glareMethodNames, &Settings::method);
    list.number("mask_margin_deg", "Masking margin", "°", {0, 30}, 2, &Settings::maskMargin);
    list.number("least_speed_kmh", "On from", "km/h", {0, 200}, 0, &Settings::leastSpeed);
    list.number("hold_ms", "Stay dimmed for", "ms", {0, 5000}, 0, &Settings::hold);
    addLimitSettings(list);
    addCameraSettings(list);
    list.group("Bending light");
    list.number("look_ahead_s", "Look ahead", "s", {0.1, 10}, 1, &Settings::lookAhead);
    list.number("widest_bend_deg", "At most", "°", {0, 45}, 1, &Settings::widestBend);
    list.number("wheelbase_m", "Wheelbase", "m", {1, 10}, 2, &Settings::wheelbase);
    list.number("steering_ratio", "Steering ratio", "", {1, 40}, 1, &Settings::steeringRatio);
    list.group("Levelling");
    list.choice("levelling_by", "Levelling by", levellingDriveNames, &Settings::levellingDrive);
    list.number("motor_speed_deg_s", "Motor speed", "°/s", {0.1, 100}, 1, &Settings::motorSpeed);
    list.number("motor_range_deg", "Motor range", "°", {0, 15}, 1, &Settings::motorRange);
    list.group("Marking, signs and escape path");
    list.number("marking_range_m", "Mark within", "m", {1, 1000}, 0, &Settings::markingRange);
    list.number("marking_flashes", "Flashes", "", {0, 10}, 0, &Settings::markingFlashes);
    list.number("sign_range_m", "Dim signs within", "m", {1, 1000}, 0, &Settings::signRange);
    list.number("sign_share_percent", "Dim signs to", "%", {0, 100}, 0, &Settings::signShare);
    list.number("escape_range_m", "Escape path within", "m", {1, 1000}, 0, &Settings::escapeRange);
    addAreaSettings(list);
    return list.all;
}

Result<double> parseSetting(const Setting& setting, std::string_view text) {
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

} // namespace

std::span<const Setting> settingTable() {
    static const std::vector<Setting> table = listSettings();
    return table;
}

Status applySetting(Settings& settings, std::string_view key, std::string_view value) {
    if (key == "low" || key == "high") {
        (key == "low" ? settings.lowFunction : settings.highFunction) = value;
        return {};
    }
    std::string known = "low, high";
    for (const Setting& setting : settingTable()) {
        if (setting.key == key) {
            return parseSetting(setting, value).map([&](double parsed) { setting.set(settings, parsed); });
        }
        known += ", " + setting.key;
    }
    return fail(fmt::format("there is no setting {}. Choose from {}.", inQuotes(key), known));
}

} // namespace beamwright
