#include "core/sequence/level_keys.h"

#include "core/base/named_items.h"

#include <fmt/format.h>

#include <map>

namespace beamwright {
namespace {

/// "LED 45", "LEDs 40–44 left", "LEDs 40, 42", "7 LEDs".
std::string trackNameOf(const std::vector<SourceId>& sources) {
    std::vector<std::size_t> numbers(sources.size());
    std::ranges::transform(sources, numbers.begin(), [](SourceId source) { return source.index + 1; });
    std::ranges::stable_sort(numbers);
    numbers.erase(std::ranges::unique(numbers).begin(), numbers.end());
    const std::size_t first = numbers.front();
    const std::size_t last = numbers.back();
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

/// The track of just these ascending sources, which all have the track `shared` now, or else have none.
std::size_t ownTrackOf(std::vector<LevelTrack>& tracks, const std::vector<SourceId>& sources,
                       std::optional<std::size_t> shared) {
    const auto isTaken = [&](SourceId source) { return std::ranges::binary_search(sources, source); };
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
    tracks.push_back({freeName(tracks, trackNameOf(sources)), sources, std::move(keys)});
    return tracks.size() - 1;
}

} // namespace

std::vector<ItemId> recordLevels(Sequence& sequence, const DesignLevels& levels,
                                 const std::vector<SourceId>& sources, Bounds during) {
    std::vector<LevelTrack>& tracks = sequence.levelTracks;
    PerSide<std::vector<std::optional<std::size_t>>> lastTrackOf;
    PerSide<std::vector<bool>> meant;
    for (const Side side : bothSides) {
        lastTrackOf[side].resize(levels[side].size());
        meant[side].resize(levels[side].size());
    }
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        for (const auto [side, index] : tracks[i].sources) {
            if (index < levels[side].size()) {
                lastTrackOf[side][index] = i;
            }
        }
    }
    for (const auto [side, index] : sources) {
        meant[side].at(index) = true;
    }
    std::map<std::pair<std::optional<std::size_t>, float>, std::vector<SourceId>> groups;
    for (const Side side : bothSides) {
        for (std::size_t index = 0; index < meant[side].size(); ++index) {
            if (meant[side][index]) {
                groups[{lastTrackOf[side][index], levels[side][index]}].push_back({side, index});
            }
        }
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
