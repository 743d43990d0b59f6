#include "core/project/sequence_reader.h"

#include "core/night/night_table.h"
#include "core/project/setting_store.h"
#include "core/sequence/setting_table.h"
#include "core/sequence/tracks.h"

#include <fmt/format.h>

#include <set>

namespace beamwright {
namespace {

template <typename Read>
auto readEach(const JsonNode& parent, std::string_view key, Read read) {
    std::vector<decltype(read(parent))> items;
    std::ranges::transform(parent.itemsOf(key), std::back_inserter(items), read);
    return items;
}

/// The items of a track, which must be in order.
template <typename Read>
auto readTrack(const JsonNode& parent, std::string_view key, Read read) {
    std::optional<double> before;
    return readEach(parent, key, [&](const JsonNode& node) {
        auto item = read(node);
        if (before && item.time <= *before) {
            node.refuse("expected each item of a track to come after the one before.");
        }
        before = item.time;
        if constexpr (std::is_same_v<decltype(item), Clip>) {
            before = item.end;
        }
        return item;
    });
}

std::vector<Key> readKeys(const JsonNode& parent, std::string_view key, TrackId track) {
    return readTrack(parent, key, [&](const JsonNode& node) {
        const auto items = node.items(3);
        return Key{items[0].number(timeBounds), items[1].number(keyBounds(track)),
                   items[2].choice(easingNames)};
    });
}

std::vector<Clip> readClips(const JsonNode& parent, std::string_view key) {
    return readTrack(parent, key, [](const JsonNode& node) {
        const auto items = node.items(2);
        const double time = items[0].number(timeBounds);
        return Clip{time, items[1].number({time, timeBounds.most})};
    });
}

LevelTrack readLevelTrack(const JsonNode& node) {
    std::set<SourceId> sources;
    for (const Side side : bothSides) {
        for (const JsonNode& item : node.itemsOf(sideNames.of(side))) {
            const std::size_t number = item.wholeNumber(100'000'000);
            if (number == 0) {
                item.expected("a source number from 1");
            }
            sources.insert({side, number - 1});
        }
    }
    return {node["name"].text(), {sources.begin(), sources.end()}, readKeys(node, "keys", {TrackKind::Keyed})};
}

RoadUser readRoadUser(const JsonNode& node) {
    return {node["name"].text(), node["kind"].choice(userKindNames), node["anchor"].choice(anchorNames),
            node["lamps_on"].flag(), SharedList(readTrack(node, "path", [](const JsonNode& waypoint) {
                const auto items = waypoint.items(4);
                return Waypoint{items[0].number(timeBounds), items[1].number(placeBounds),
                                items[2].number(placeBounds), items[3].choice(easingNames)};
            }))};
}

Settings readFunctionSettings(const JsonNode& sequence) {
    Settings settings = readSettings(sequence, "settings", settingTable());
    const std::optional<JsonNode> node = sequence.find("settings");
    for (const auto& [key, name] :
         {std::pair("low", &settings.lowFunction), std::pair("high", &settings.highFunction)}) {
        if (const auto given = node ? node->find(key) : std::nullopt) {
            *name = given->text();
        }
    }
    return settings;
}

} // namespace

Sequence readSequence(const JsonNode& node, const Recordings& recordings) {
    Sequence sequence{.duration = node["duration_s"].number(durationBounds)};
    if (const auto start = node.find("start_m")) {
        sequence.start = start->number(placeBounds);
    }
    sequence.cues = readTrack(node, "base", [&](const JsonNode& cue) {
        const auto number = cue.find("recording");
        return Cue{cue["time_s"].number(timeBounds), cue["name"].text(), cue["fade_s"].number(durationBounds),
                   number ? recordings[number->indexInto(recordings.size(), "recordings")] : nullptr};
    });
    sequence.levelTracks = readEach(node, "level_tracks", readLevelTrack);
    if (const auto car = node.find("car")) {
        for (std::size_t i = 0; i < sequence.car.size(); ++i) {
            sequence.car.at(i) = readKeys(*car, carTrackNames.spellings.at(i), {TrackKind::Car, i});
        }
    }
    sequence.road = readEach(node, "road", [](const JsonNode& section) {
        return RoadSection{section["length_m"].number(sectionLengthBounds),
                           section["radius_m"].number(radiusBounds), section["crest_m"].number(crestBounds)};
    });
    sequence.users = readEach(node, "road_users", readRoadUser);
    if (const auto functions = node.find("light_functions")) {
        for (std::size_t i = 0; i < sequence.functions.size(); ++i) {
            sequence.functions.at(i) = readClips(*functions, lightFunctionNames.spellings.at(i));
        }
    }
    sequence.scripts = readEach(node, "scripts", [](const JsonNode& script) {
        return Script{script["name"].text(), script["lua"].text(), readClips(script, "clips")};
    });
    sequence.settings = readFunctionSettings(node);
    sequence.night = readSettings(node, "night", nightTable());
    return sequence;
}

} // namespace beamwright
