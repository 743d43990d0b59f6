#pragma once

#include "ui/document/workbench.h"

class QMainWindow;
class QMenu;

namespace beamwright {

/// The wiring panel, and the commands that show, import and export the wiring.
void addWiringCommands(QMenu& menu, Workbench& workbench, QMainWindow& window);

} // namespace beamwright
