#pragma once

#include "core/photometry/mask.h"
#include "ui/document/workbench.h"

class QWidget;

namespace beamwright {

/// Lets the user place a symbol or guide lines on the road, which every view shows meanwhile, and paints them
/// into the chosen pixel module.
void placeSymbol(Workbench& workbench, QWidget& window);

/// Nothing if cancelled, or if the file cannot be read, which the user is told.
[[nodiscard]] std::shared_ptr<const Mask> askMask(QWidget& window, const QString& title);

} // namespace beamwright
