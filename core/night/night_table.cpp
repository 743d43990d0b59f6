#include "core/night/night_table.h"

#include "core/photometry/light_colour.h"

namespace beamwright {
namespace {

std::vector<SettingOf<Night>> listNightSettings() {
    const auto weather = [](auto member) {
        return [member](auto& night) -> auto& {
            return night.weather.*member;
        };
    };
    SettingList<Night> list;
    list.group("Weather");
    list.number("visibility_m", "Fog: visibility", "m", visibilityBounds, 0, weather(&Weather::visibility));
    list.all.back().atLeast = "No fog";
    list.number("wetness_percent", "Wet road", "%", {0, 100}, 0, weather(&Weather::wetness));
    list.number("rain_mm_h", "Rain", "mm/h", {0, 100}, 1, weather(&Weather::rain));
    list.number("snow_mm_h", "Snow", "mm/h", {0, 20}, 1, weather(&Weather::snow));
    list.group("Other lights");
    list.flag("street_lamps", "Street lamps", &Night::streetLamps);
    list.number("street_lamp_percent", "Their output", "%", {0, 1000}, 0, &Night::lampOutput);
    list.number("street_lamp_k", "Their colour", "K", colourTemperatureBounds, 0, &Night::lampColour);
    list.flag("vehicle_lamps", "Vehicle lights", &Night::vehicleLamps);
    list.flag("lit_windows", "Lit windows", &Night::litWindows);
    list.flag("rooms", "Rooms behind them", &Night::rooms);
    list.number("hour", "Hour", "h", {0, 24}, 1, &Night::hour);
    list.number("night_seed", "Seed", "", {0, 1e9}, 0, &Night::seed);
    return list.all;
}

std::vector<SettingOf<Vision>> listVisionSettings() {
    const auto amplified = [](auto member) {
        return [member](auto& vision) -> auto& {
            return vision.amplification.*member;
        };
    };
    SettingList<Vision> list;
    list.group("Adaptation and glare");
    list.flag("adaptation", "The eye adapts", &Vision::adapts);
    list.number("key", "Key", "", {0.001, 1}, 3, &Vision::key);
    list.number("white", "White point", "", {1, 1000}, 1, &Vision::white);
    list.number("adaptation_s", "Adapts in", "s", {0, 60}, 1, &Vision::adaptationTime);
    list.number("locked_cd_m2", "Locked at", "cd/m²", {0, 1e5}, 3, &Vision::lockedAt);
    list.all.back().atLeast = "Not locked";
    list.flag("bloom", "Bloom", &Vision::bloom);
    list.flag("streaks", "Streaks", &Vision::streaks);
    list.group("Amplification");
    list.flag("amplify", "Amplify lights", amplified(&Amplification::on));
    list.number("amplify_c0", "Base c₀", "", {0.1, 100}, 1, amplified(&Amplification::base));
    list.number("amplify_c1", "By distance c₁", "", {0, 100}, 1, amplified(&Amplification::byDistance));
    list.number("amplify_c2", "By angle c₂", "", {0, 100}, 1, amplified(&Amplification::byAngle));
    list.number("amplify_within_m", "Full within", "m", {0, 1000}, 1, amplified(&Amplification::fullWithin));
    list.number("amplify_beyond_m", "None beyond", "m", {0, 1000}, 1, amplified(&Amplification::noneBeyond));
    list.flag("beam_cones", "Beam cones", &Vision::cones);
    list.group("Stereo");
    list.flag("stereo", "Side by side", &Vision::stereo);
    list.number("eye_distance_mm", "Eye distance", "mm", {0, 2000}, 0, &Vision::eyeDistance);
    return list.all;
}

} // namespace

std::span<const SettingOf<Night>> nightTable() {
    static const std::vector<SettingOf<Night>> table = listNightSettings();
    return table;
}

std::span<const SettingOf<Vision>> visionTable() {
    static const std::vector<SettingOf<Vision>> table = listVisionSettings();
    return table;
}

Status applyNightSetting(Night& night, Vision& vision, std::string_view key, std::string_view text) {
    std::optional<Status> applied = applyFrom(nightTable(), night, key, text);
    applied = applied ? applied : applyFrom(visionTable(), vision, key, text);
    return applied ? *applied : noSuchSetting(key, keysOf(nightTable()) + ", " + keysOf(visionTable()));
}

} // namespace beamwright
