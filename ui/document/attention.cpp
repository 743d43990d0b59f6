#include "ui/document/attention.h"

#include "ui/document/document.h"

#include <algorithm>

namespace beamwright {
namespace {

template <typename Value>
bool assign(Value& target, Value value) {
    const bool different = target != value;
    target = std::move(value);
    return different;
}

} // namespace

Attention::Attention(const Document& document) : document_(&document) {
    connect(&document, &Document::changed, this, &Attention::follow);
    connect(&document, &Document::replaced, this, [this] {
        select({});
        setSpot(std::nullopt);
        const std::vector<PixelRun> runs = pixelRunsOf(document_->design().lamps.left);
        setModule(runs.empty() ? 0 : runs.front().index);
    });
}

void Attention::select(Selection sources) {
    if (assign(selection_, valid(std::move(sources)))) {
        Q_EMIT selectionChanged();
    }
}

void Attention::hover(Selection sources) {
    if (assign(hovered_, valid(std::move(sources)))) {
        Q_EMIT hoverChanged();
    }
}

void Attention::setSpot(const std::optional<Spot>& spot) {
    if (assign(spot_, spot)) {
        Q_EMIT spotChanged();
    }
}

void Attention::setPointer(const std::optional<Spot>& spot) {
    if (assign(pointer_, spot)) {
        Q_EMIT pointerChanged();
    }
}

void Attention::setModule(std::size_t module) {
    if (assign(module_, module)) {
        Q_EMIT moduleChanged();
    }
}

void Attention::follow() {
    Selection sources = selection_;
    if (assign(lamps_, document_->focus().lamps)) {
        // The same LEDs stay selected in the lamp that comes into view.
        for (const SourceId source : selection_) {
            sources.push_back({otherSide(source.side), source.index});
        }
    }
    // Mend everything before telling anyone, so that no listener meets a source that is gone.
    std::size_t modules = 1;
    for (const Side side : sidesOf(lamps_)) {
        modules = std::max(modules, document_->design().lamps[side].modules.size());
    }
    const bool otherHover = assign(hovered_, valid(hovered_));
    const bool otherModule = assign(module_, std::min(module_, modules - 1));
    select(std::move(sources));
    if (otherHover) {
        Q_EMIT hoverChanged();
    }
    if (otherModule) {
        Q_EMIT moduleChanged();
    }
}

Selection Attention::valid(Selection sources) const {
    PerSide<std::size_t> counts{};
    for (const Side side : sidesOf(document_->focus().lamps)) {
        counts[side] = sourceCount(document_->design().lamps[side]);
    }
    std::erase_if(sources, [&](SourceId source) { return source.index >= counts[source.side]; });
    if (!std::ranges::is_sorted(sources)) {
        std::ranges::stable_sort(sources);
    }
    sources.erase(std::ranges::unique(sources).begin(), sources.end());
    return sources;
}

} // namespace beamwright
