#include "core/project/sequence_writer.h"

#include "core/night/night_table.h"
#include "core/project/setting_store.h"
#include "core/sequence/setting_table.h"

#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

template <typename Items, typename Write>
Json listJson(const Items& items, Write write) {
    Json list = Json::array();
    for (const auto& item : items) {
        list.push_back(write(item));
    }
    return list;
}

Json keysJson(const std::vector<Key>& keys) {
    return listJson(keys, [](const Key& key) { return Json{key.time, key.value, easingNames.of(key.easing)}; });
}

Json clipsJson(const std::vector<Clip>& clips) {
    return listJson(clips, [](const Clip& clip) { return Json{clip.time, clip.end}; });
}

Json levelTrackJson(const LevelTrack& track) {
    Json json = {{"name", track.name},
                 {"left", Json::array()},
                 {"right", Json::array()},
                 {"keys", keysJson(track.keys)}};
    for (const auto [side, index] : track.sources) {
        json[std::string(sideNames.of(side))].push_back(index + 1);
    }
    return json;
}

Json userJson(const RoadUser& user) {
    return {{"name", user.name},
            {"kind", userKindNames.of(user.kind)},
            {"anchor", anchorNames.of(user.anchor)},
            {"lamps_on", user.lampsOn},
            {"path", listJson(user.path, [](const Waypoint& at) {
                 return Json{at.time, at.ahead, at.left, easingNames.of(at.easing)};
             })}};
}

Json settingsJson(const Settings& settings) {
    Json json = {{"low", settings.lowFunction}, {"high", settings.highFunction}};
    addSettings(json, settingTable(), settings);
    return json;
}

} // namespace

Json sequenceJson(const Sequence& sequence, RecordingStore& store) {
    Json json = {{"name", sequence.name}, {"duration_s", sequence.duration}, {"start_m", sequence.start}};
    json["base"] = listJson(sequence.cues, [&](const Cue& cue) {
        Json own = {{"time_s", cue.time}, {"name", cue.name}, {"fade_s", cue.fade}};
        if (cue.recording) {
            own["recording"] = store.add(cue.recording);
        }
        return own;
    });
    json["level_tracks"] = listJson(sequence.levelTracks, levelTrackJson);
    for (std::size_t i = 0; i < sequence.car.size(); ++i) {
        json["car"][std::string(carTrackNames.spellings.at(i))] = keysJson(sequence.car.at(i));
    }
    json["road"] = listJson(sequence.road, [](const RoadSection& section) {
        return Json{{"length_m", section.length}, {"radius_m", section.radius}, {"crest_m", section.crest}};
    });
    json["road_users"] = listJson(sequence.users, userJson);
    for (std::size_t i = 0; i < sequence.functions.size(); ++i) {
        json["light_functions"][std::string(lightFunctionNames.spellings.at(i))] =
            clipsJson(sequence.functions.at(i));
    }
    json["scripts"] = listJson(sequence.scripts, [](const Script& script) {
        return Json{{"name", script.name}, {"lua", script.source}, {"clips", clipsJson(script.clips)}};
    });
    json["settings"] = settingsJson(sequence.settings);
    addSettings(json["night"], nightTable(), sequence.night);
    return json;
}

} // namespace beamwright
