#pragma once

#include "core/sequence/sequence.h"

#include <variant>

namespace beamwright {

/// The tracks of a sequence seen alike, so that one editor serves them all.
enum class TrackKind : std::uint8_t { Base, Sections, Car, Function, User, Keyed, Scripted };

struct TrackId {
    TrackKind kind = TrackKind::Base;
    std::size_t index = 0; ///< Among the tracks of its kind.

    auto operator<=>(const TrackId&) const = default;
};

/// What lies on a track. The road's sections are laid out in metres, and so are no items.
using Item = std::variant<Cue, Key, Waypoint, Clip>;

/// Within a track, an item is known by its time.
struct ItemId {
    TrackId track;
    double time = 0.0;

    auto operator<=>(const ItemId&) const = default;
};

struct PlacedItem {
    TrackId track;
    Item item;
};

[[nodiscard]] double timeOf(const Item& item);

/// The tracks worth a row, from the top: those with items, and the few that every sequence needs.
[[nodiscard]] std::vector<TrackId> shownTracks(const Sequence& sequence);

/// None for a track that does not exist.
[[nodiscard]] std::vector<Item> itemsOf(const Sequence& sequence, TrackId track);

/// Those that exist.
[[nodiscard]] std::vector<PlacedItem> findItems(const Sequence& sequence, std::span<const ItemId> ids);

/// The range of a key's value on a track.
[[nodiscard]] Bounds keyBounds(TrackId track);

/// Puts items `later` than their own time. Each replaces an item at the same time, and clips that overlap
/// become one. Items that do not suit their track are left out. Returns where they are now.
std::vector<ItemId> putItems(Sequence& sequence, std::span<const PlacedItem> items, double later = 0.0);

void removeItems(Sequence& sequence, std::span<const ItemId> ids);

/// Items that would land on others go one tick further. Returns where they are now.
std::vector<ItemId> moveItems(Sequence& sequence, std::span<const ItemId> ids, double later);

/// A road user, a level track or a script goes; any other track is emptied.
void removeTrack(Sequence& sequence, TrackId track);

/// An item for a track that changes as little as it can: a key with the value that holds at that time.
[[nodiscard]] std::optional<Item> newItemAt(const Sequence& sequence, TrackId track, double time);

/// Clips that reach the end go on doing so.
void setDuration(Sequence& sequence, double duration);

} // namespace beamwright
