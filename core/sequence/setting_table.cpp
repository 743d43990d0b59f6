#include "core/sequence/setting_table.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

void addCameraSettings(SettingList<Settings>& list) {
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

void addLimitSettings(SettingList<Settings>& list) {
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

void addAreaSettings(SettingList<Settings>& list) {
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
    SettingList<Settings> list;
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
    const std::optional<Status> applied = applyFrom(settingTable(), settings, key, value);
    return applied ? *applied : noSuchSetting(key, "low, high, " + keysOf(settingTable()));
}

} // namespace beamwright
