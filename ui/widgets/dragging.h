#pragma once

#include "ui/document/document.h"

#include <QMouseEvent>

namespace beamwright {

/// Whether a drag is over although no release has come: a menu took that, or an undo or a key came between.
[[nodiscard]] inline bool isBrokenOff(Gesture drag, const QMouseEvent& move, const Document& document) {
    return move.buttons() == Qt::NoButton || document.hasInterrupted(drag);
}

} // namespace beamwright
