#pragma once

#include "ui/document/picks.h"
#include "ui/timeline/time_scale.h"

#include <QPalette>

class QPainter;

namespace beamwright {

/// Where an item lies in its row: a block for cues and clips, and a small square for keys and waypoints.
struct ItemShape {
    Item item;
    QRectF rect;
};

/// The rows of a sequence, as they are drawn and as they are hit.
struct TrackPainter {
    static constexpr int rowHeight = 20;

    const Sequence& sequence;
    const TimeScale& scale;
    const Pick& pick;

    /// Those in sight, in a row whose top is at `top`.
    [[nodiscard]] std::vector<ItemShape> shapesOf(TrackId track, double top) const;

    /// Each section of the road, over the time that our car spends on it.
    [[nodiscard]] std::vector<QRectF> sectionRects(double top) const;

    void paintHeader(QPainter& painter, const QPalette& palette, TrackId track, int top,
                     const QString& value) const;
    void paintItems(QPainter& painter, const QPalette& palette, TrackId track, int top) const;
};

} // namespace beamwright
