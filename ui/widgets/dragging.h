#pragma once

#include "ui/document/document.h"

#include <QMouseEvent>

namespace beamwright {

/// Whether the pointer has moved so far since a press that it drags.
[[nodiscard]] inline bool isBeyondAClick(const QPointF& pixels) {
    return pixels.manhattanLength() > 3.0;
}

/// Whether a drag is over although no release has come: a menu took that, or an undo or a key came between.
[[nodiscard]] inline bool isBrokenOff(Gesture drag, const QMouseEvent& move, const Document& document) {
    return move.buttons() == Qt::NoButton || document.hasInterrupted(drag);
}

} // namespace beamwright
