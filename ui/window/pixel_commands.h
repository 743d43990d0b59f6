#pragma once

#include "ui/document/workbench.h"

class QMenu;
class QWidget;

namespace beamwright {

class PixelEditor;

/// Making a pixel module, its optics, masks and symbols. The editor gets buttons for them.
void addPixelCommands(QMenu& menu, Workbench& workbench, PixelEditor& editor, QWidget& window);

} // namespace beamwright
