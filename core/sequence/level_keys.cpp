#include "core/sequence/level_keys.h"

#include "core/base/named_items.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace beamwright {
namespace {

/// "LED 45", "LEDs 40–44 left", "LEDs 40, 42", "7 LEDs".
std::string trackNameOf(const std::vector<SourceId>& sources) {
    std::set<std::size_t> numbers;
    for (const SourceId source : sources) {
        numbers.insert(source.index + 1);
    }
    const std::size_t first = *numbers.begin();
    const std::size_t last = *numbers.rbegin();
    std::string name = numbers.size() <= 3 ? fmt::format("LEDs {}", fmt::join(numbers, ", "))
                                           : fmt::format("{} LEDs", numbers.size());
    if (last - first + 1 == numbers.size()) {
        name = first == last ? fmt::format("LED {}", first) : fmt::format("LEDs {}–{}", first, last);
    }
    const Side side = sources.front().side;
    return std::ranges::count(sources, side, &SourceId::side) == std::ssize(sources)
               ? fmt::format("{} {}", name, sideNames.of(side))
               : name;
}

/// The track of just these sources, which all have the track `shared` now, or else have none.
std::size_t ownTrackOf(std::vector<LevelTrack>& tracks, const std::set<SourceId>& sources,
                       std::optional<std::size_t> shared) {
    const auto isTaken = [&](SourceId source) { return sources.contains(source); };
    std::vector<Key> keys;
    if (shared) {
        LevelTrack& group = tracks[*shared];
        if (std::ranges::all_of(group.sources, isTaken)) {
            return *shared;
        }
        const bool namedByUser = !group.name.starts_with(trackNameOf(group.sources));
        std::erase_if(group.sources, isTaken);
        group.name = namedByUser ? group.name : freeName(tracks, trackNameOf(group.sources));
        keys = group.keys;
    }
    const std::vector<SourceId> list(sources.begin(), sources.end());
    tracks.push_back({freeName(tracks, trackNameOf(list)), list, std::move(keys)});
    return tracks.size() - 1;
}

} // namespace

std::vector<ItemId> recordLevels(Sequence& sequence, const DesignLevels& levels,
                                 const std::vector<SourceId>& sources, Bounds during) {
    std::vector<LevelTrack>& tracks = sequence.levelTracks;
    std::map<SourceId, std::optional<std::size_t>> lastTrackOf;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        for (const SourceId source : tracks[i].sources) {
            lastTrackOf[source] = i;
        }
    }
    std::map<std::pair<std::optional<std::size_t>, float>, std::set<SourceId>> groups;
    for (const SourceId source : sources) {
        groups[{lastTrackOf[source], levels[source.side][source.index]}].insert(source);
    }
    std::vector<PlacedItem> keys;
    for (const auto& [trackAndLevel, group] : groups) {
        const std::size_t track = ownTrackOf(tracks, group, trackAndLevel.first);
        std::erase_if(tracks[track].keys,
                      [&](const Key& key) { return key.time > during.least && key.time < during.most; });
        keys.push_back({{TrackKind::Keyed, track}, Key{during.most, trackAndLevel.second}});
    }
    return putItems(sequence, keys);
}

} // namespace beamwright
