#pragma once

#include "ui/document/workbench.h"

class QAction;
class QMenu;
class QWidget;

namespace beamwright {

/// Adds copy, paste and select all, for the LEDs.
void addClipboardCommands(QMenu& menu, Workbench& workbench, QWidget& window);

/// Adds the commands that change the selected LEDs' levels, and returns them.
QList<QAction*> addLevelCommands(QMenu& menu, Workbench& workbench, QWidget& window);

} // namespace beamwright
