#include "core/sequence/tracks.h"

#include "core/sequence/situation.h"

#include <cmath>
#include <map>
#include <set>

namespace beamwright {
namespace {

/// Calls `use` with the list of a track's items, if it has one.
template <typename AnySequence, typename Use>
void withItems(AnySequence& sequence, TrackId track, Use use) {
    const std::size_t i = track.index;
    if (track.kind == TrackKind::Base) {
        use(sequence.cues);
    } else if (track.kind == TrackKind::Car && i < sequence.car.size()) {
        use(sequence.car.at(i));
    } else if (track.kind == TrackKind::Function && i < sequence.functions.size()) {
        use(sequence.functions.at(i));
    } else if (track.kind == TrackKind::User && i < sequence.users.size()) {
        if constexpr (std::is_const_v<AnySequence>) {
            use(sequence.users[i].path.items());
        } else {
            use(sequence.users[i].path.edit());
        }
    } else if (track.kind == TrackKind::Keyed && i < sequence.levelTracks.size()) {
        use(sequence.levelTracks[i].keys);
    } else if (track.kind == TrackKind::Scripted && i < sequence.scripts.size()) {
        use(sequence.scripts[i].clips);
    }
}

/// Without the binary noise of a sum, so that 0.1 + 0.2 is the time of a tick.
double tidyTime(double time) {
    return std::clamp(std::round(time * 1e6) / 1e6, timeBounds.least, timeBounds.most);
}

/// Of items at one time, the last stays.
template <typename Own>
void putInOrder(std::vector<Own>& items) {
    std::ranges::stable_sort(items, {}, &Own::time);
    const auto sameTime = [](const Own& one, const Own& other) { return one.time == other.time; };
    items.erase(items.begin(), std::unique(items.rbegin(), items.rend(), sameTime).base());
}

double putClip(std::vector<Clip>& clips, Clip clip) {
    std::erase_if(clips, [&](const Clip& other) {
        const bool overlaps = other.time <= clip.end && clip.time <= other.end;
        if (overlaps) {
            clip = {std::min(clip.time, other.time), std::max(clip.end, other.end)};
        }
        return overlaps;
    });
    clips.insert(std::ranges::lower_bound(clips, clip.time, {}, &Clip::time), clip);
    return clip.time;
}

template <typename Own>
void eraseIndex(std::vector<Own>& items, std::size_t index) {
    if (index < items.size()) {
        items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

} // namespace

double timeOf(const Item& item) {
    return std::visit([](const auto& own) { return own.time; }, item);
}

std::vector<TrackId> shownTracks(const Sequence& sequence) {
    std::vector<TrackId> tracks{{TrackKind::Base}};
    const auto addAll = [&](TrackKind kind, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            tracks.push_back({kind, i});
        }
    };
    const auto addFirstAndUsed = [&](TrackKind kind, const auto& lists) {
        for (std::size_t i = 0; i < lists.size(); ++i) {
            if (i == 0 || !lists.at(i).empty()) {
                tracks.push_back({kind, i});
            }
        }
    };
    addAll(TrackKind::Keyed, sequence.levelTracks.size());
    addFirstAndUsed(TrackKind::Function, sequence.functions);
    addAll(TrackKind::Scripted, sequence.scripts.size());
    addAll(TrackKind::Sections, 1);
    addFirstAndUsed(TrackKind::Car, sequence.car);
    addAll(TrackKind::User, sequence.users.size());
    return tracks;
}

std::vector<Item> itemsOf(const Sequence& sequence, TrackId track) {
    std::vector<Item> all;
    withItems(sequence, track, [&](const auto& items) { all.assign(items.begin(), items.end()); });
    return all;
}

std::vector<PlacedItem> findItems(const Sequence& sequence, std::span<const ItemId> ids) {
    std::vector<PlacedItem> found;
    for (const ItemId& id : ids) {
        withItems(sequence, id.track, [&](const auto& items) {
            if (const std::size_t begun = begunAt(items, id.time);
                begun > 0 && items[begun - 1].time == id.time) {
                found.push_back({id.track, items[begun - 1]});
            }
        });
    }
    return found;
}

Bounds keyBounds(TrackId track) {
    return track.kind == TrackKind::Car ? carTrackBounds.at(track.index) : Bounds{0.0, 1.0};
}

std::vector<ItemId> putItems(Sequence& sequence, std::span<const PlacedItem> items, double later) {
    std::vector<ItemId> ids;
    std::set<TrackId> unordered;
    for (const PlacedItem& placed : items) {
        withItems(sequence, placed.track, [&]<typename Own>(std::vector<Own>& list) {
            if (!std::holds_alternative<Own>(placed.item)) {
                return;
            }
            Own item = std::get<Own>(placed.item);
            item.time = later == 0.0 ? item.time : tidyTime(item.time + later);
            if constexpr (std::is_same_v<Own, Key>) {
                item.value =
                    std::clamp(item.value, keyBounds(placed.track).least, keyBounds(placed.track).most);
            }
            if constexpr (std::is_same_v<Own, Clip>) {
                ids.push_back({placed.track,
                               putClip(list, {item.time, std::max(tidyTime(item.end + later), item.time)})});
            } else {
                ids.push_back({placed.track, item.time});
                list.push_back(std::move(item));
                unordered.insert(placed.track);
            }
        });
    }
    for (const TrackId track : unordered) {
        withItems(sequence, track, [](auto& list) { putInOrder(list); });
    }
    return ids;
}

void removeItems(Sequence& sequence, std::span<const ItemId> ids) {
    std::map<TrackId, std::vector<double>> timesByTrack;
    for (const ItemId& id : ids) {
        timesByTrack[id.track].push_back(id.time);
    }
    for (auto& entry : timesByTrack) {
        std::vector<double>& times = entry.second;
        std::ranges::sort(times);
        withItems(sequence, entry.first, [&](auto& items) {
            std::erase_if(items,
                          [&](const auto& item) { return std::ranges::binary_search(times, item.time); });
        });
    }
}

std::vector<ItemId> moveItems(Sequence& sequence, std::span<const ItemId> ids, double later) {
    const std::vector<PlacedItem> items = findItems(sequence, ids);
    removeItems(sequence, ids);
    const bool taken = std::ranges::any_of(items, [&](const PlacedItem& placed) {
        return !findItems(sequence, std::array{ItemId{placed.track, tidyTime(timeOf(placed.item) + later)}})
                    .empty();
    });
    return putItems(sequence, items, taken ? later + std::copysign(tickSeconds, later) : later);
}

void removeTrack(Sequence& sequence, TrackId track) {
    if (track.kind == TrackKind::User) {
        eraseIndex(sequence.users, track.index);
    } else if (track.kind == TrackKind::Keyed) {
        eraseIndex(sequence.levelTracks, track.index);
    } else if (track.kind == TrackKind::Scripted) {
        eraseIndex(sequence.scripts, track.index);
    } else if (track.kind == TrackKind::Sections) {
        sequence.road.clear();
        sequence.route.reset();
    } else {
        withItems(sequence, track, [](auto& items) { items.clear(); });
    }
}

std::optional<Item> newItemAt(const Sequence& sequence, TrackId track, double time) {
    std::optional<Item> item;
    withItems(sequence, track, [&]<typename Own>(const std::vector<Own>& items) {
        const std::size_t begun = begunAt(items, time);
        if constexpr (std::is_same_v<Own, Cue>) {
            const Settings& settings = sequence.settings;
            const bool wasHigh = begun > 0 && items[begun - 1].name == settings.highFunction;
            item = Cue{time, wasHigh ? settings.lowFunction : settings.highFunction, 0.5, {}};
        } else if constexpr (std::is_same_v<Own, Key>) {
            const bool isSpeed = track == TrackId{TrackKind::Car, static_cast<std::size_t>(CarTrack::Speed)};
            item = Key{time, valueAt(items, time, isSpeed ? usualSpeed : 0.0),
                       begun > 0 ? items[begun - 1].easing : Easing::Linear};
        } else if constexpr (std::is_same_v<Own, Waypoint>) {
            const glm::dvec2 place = items.empty() ? glm::dvec2(Journey(sequence).distanceAt(time) + 100.0, 0.0)
                                                   : placeAt(sequence.users[track.index], time);
            item = Waypoint{time, place.x, place.y};
        } else {
            const double next = begun < items.size() ? items[begun].time - tickSeconds : sequence.duration;
            item = Clip{time, std::max(items.empty() ? next : std::min(next, time + 2.0), time)};
        }
    });
    return item;
}

void setDuration(Sequence& sequence, double duration) {
    const auto stretch = [&](std::vector<Clip>& clips) {
        if (!clips.empty() && clips.back().end == sequence.duration && clips.back().time < duration) {
            clips.back().end = duration;
        }
    };
    std::ranges::for_each(sequence.functions, stretch);
    for (Script& script : sequence.scripts) {
        stretch(script.clips);
    }
    sequence.duration = duration;
}

} // namespace beamwright
