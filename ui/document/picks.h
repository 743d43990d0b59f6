#pragma once

#include "core/sequence/tracks.h"

#include <QObject>

namespace beamwright {

class Document;

/// What is chosen in the timeline.
struct Pick {
    std::optional<TrackId> track;
    std::vector<ItemId> items;
    std::size_t section = 0; ///< Of the road, while that is the track.

    bool operator==(const Pick&) const = default;
};

/// The timeline's selection and clipboard. They are neither saved nor undone.
class Picks : public QObject {
    Q_OBJECT

public:
    explicit Picks(const Document& document);

    /// Its track exists. Its items may not, since an undo can have moved them.
    [[nodiscard]] const Pick& pick() const { return pick_; }
    void setPick(Pick pick);

    /// The chosen items that exist.
    [[nodiscard]] std::vector<PlacedItem> items() const;

    /// The index of the chosen track, if it is of that kind.
    [[nodiscard]] std::optional<std::size_t> indexIf(TrackKind kind) const;

    std::vector<PlacedItem> clipboard;

Q_SIGNALS:
    void changed();

private:
    void follow();

    const Document* document_;
    std::size_t sequence_ = 0;
    Pick pick_;
};

} // namespace beamwright
