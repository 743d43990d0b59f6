#include "ui/document/picks.h"

#include "ui/document/document.h"

#include <utility>

namespace beamwright {

Picks::Picks(const Document& document) : document_(&document) {
    connect(&document, &Document::changed, this, &Picks::follow);
    connect(&document, &Document::replaced, this, [this] { setPick({}); });
}

void Picks::setPick(Pick pick) {
    if (pick != pick_) {
        pick_ = std::move(pick);
        Q_EMIT changed();
    }
}

std::vector<PlacedItem> Picks::items() const {
    const Sequence* sequence = document_->sequence();
    return sequence ? findItems(*sequence, pick_.items) : std::vector<PlacedItem>();
}

std::optional<std::size_t> Picks::indexIf(TrackKind kind) const {
    return pick_.track && pick_.track->kind == kind ? std::optional(pick_.track->index) : std::nullopt;
}

void Picks::follow() {
    const Sequence* sequence = document_->sequence();
    const bool another = std::exchange(sequence_, document_->focus().sequence) != document_->focus().sequence;
    if (sequence == nullptr || another ||
        (pick_.track && std::ranges::count(shownTracks(*sequence), *pick_.track) == 0)) {
        setPick({});
    }
}

} // namespace beamwright
