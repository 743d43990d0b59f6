#include "ui/timeline/item_commands.h"

#include "ui/widgets/command.h"

namespace beamwright {
namespace {

/// It stays within the list, which must not be empty. From the list's end, which stands for none, it is the
/// first.
template <typename Value>
auto stepFrom(typename std::vector<Value>::const_iterator from, const std::vector<Value>& list, int by) {
    return list.begin() + (from == list.end()
                               ? 0
                               : std::clamp<std::ptrdiff_t>(from - list.begin() + by, 0, std::ssize(list) - 1));
}

} // namespace

void editPicked(Workbench& workbench, const QString& label, const std::function<void(Sequence&, Pick&)>& change,
                Gesture gesture) {
    Pick pick = workbench.picks().pick();
    workbench.document().editSequence(
        label, [&](Sequence& sequence) { change(sequence, pick); }, gesture);
    const Sequence* sequence = workbench.document().sequence();
    const bool gone =
        sequence == nullptr || (pick.track && std::ranges::count(shownTracks(*sequence), *pick.track) == 0);
    workbench.picks().setPick(gone ? Pick() : pick);
}

void addItem(Workbench& workbench, TrackId track, double time) {
    const std::vector<Function>& functions = workbench.document().design().functions;
    editPicked(workbench, tr("Add to the Timeline"), [&](Sequence& sequence, Pick& pick) {
        std::optional<Item> item = newItemAt(sequence, track, time);
        if (!item) {
            return;
        }
        if (auto* cue = std::get_if<Cue>(&*item); cue && !indexOf(functions, cue->name)) {
            if (functions.empty()) {
                return;
            }
            cue->name = functions.front().name;
        }
        pick = {track, putItems(sequence, std::array{PlacedItem{track, *item}})};
    });
}

void copyItems(Workbench& workbench) {
    if (std::vector<PlacedItem> items = workbench.picks().items(); !items.empty()) {
        workbench.picks().clipboard = std::move(items);
        Q_EMIT workbench.picks().changed();
    }
}

void pasteItems(Workbench& workbench) {
    std::vector<PlacedItem> items = workbench.picks().clipboard;
    if (items.empty()) {
        return;
    }
    const double time = timeOfTick(workbench.document().playhead());
    editPicked(workbench, tr("Paste into the Timeline"), [&](Sequence& sequence, Pick& pick) {
        const PlacedItem first =
            std::ranges::min(items, {}, [](const PlacedItem& placed) { return timeOf(placed.item); });
        const bool oneTrack = std::ranges::count(items, first.track, &PlacedItem::track) == std::ssize(items);
        const auto suiting = pick.track ? newItemAt(sequence, *pick.track, time) : std::nullopt;
        if (oneTrack && pick.track && suiting && suiting->index() == first.item.index()) {
            for (PlacedItem& placed : items) {
                placed.track = *pick.track;
            }
        }
        pick.items = putItems(sequence, items, time - timeOf(first.item));
        pick.track = items.front().track;
    });
}

void deletePicked(Workbench& workbench) {
    const bool hasItems = !workbench.picks().items().empty();
    editPicked(workbench, hasItems ? tr("Delete from the Timeline") : tr("Delete Track"),
               [&](Sequence& sequence, Pick& pick) {
                   if (hasItems) {
                       removeItems(sequence, pick.items);
                   } else if (pick.track == TrackId{TrackKind::Sections} &&
                              pick.section < sequence.road.size()) {
                       sequence.road.erase(sequence.road.begin() + static_cast<std::ptrdiff_t>(pick.section));
                   } else if (pick.track) {
                       removeTrack(sequence, *pick.track);
                   }
                   // With the track still chosen, one more press of Delete would take all of it.
                   pick = {};
               });
}

void pickAllItems(Workbench& workbench) {
    const Sequence* sequence = workbench.document().sequence();
    Pick pick{.track = workbench.picks().pick().track};
    for (const TrackId track : sequence ? shownTracks(*sequence) : std::vector<TrackId>()) {
        for (const Item& item :
             pick.track.value_or(track) == track ? itemsOf(*sequence, track) : std::vector<Item>()) {
            pick.items.push_back({track, timeOf(item)});
        }
    }
    workbench.picks().setPick(std::move(pick));
}

void pickNextTrack(Workbench& workbench, int by) {
    if (const Sequence* sequence = workbench.document().sequence()) {
        const std::vector<TrackId> tracks = shownTracks(*sequence);
        workbench.picks().setPick(
            {.track = *stepFrom(std::ranges::find(tracks, workbench.picks().pick().track), tracks, by)});
    }
}

void pickNextItem(Workbench& workbench, int by) {
    const Sequence* sequence = workbench.document().sequence();
    const Pick pick = workbench.picks().pick();
    if (sequence == nullptr || !pick.track) {
        return;
    }
    if (const auto& road = sequence->road; pick.track->kind == TrackKind::Sections && !road.empty()) {
        const auto chosen = road.begin() + static_cast<std::ptrdiff_t>(std::min(pick.section, road.size()));
        workbench.picks().setPick(
            {pick.track, {}, static_cast<std::size_t>(stepFrom(chosen, road, by) - road.begin())});
    } else if (const std::vector<Item> items = itemsOf(*sequence, *pick.track); !items.empty()) {
        const auto chosen =
            pick.items.empty() ? items.end() : std::ranges::find(items, pick.items.back().time, timeOf);
        const double time = timeOf(*stepFrom(chosen, items, by));
        workbench.picks().setPick({pick.track, {{*pick.track, time}}});
        workbench.document().setPlayhead(tickAt(std::max(time, 0.0)));
    }
}

} // namespace beamwright
