#pragma once

#include "ui/document/workbench.h"

class QMainWindow;
class QMenu;

namespace beamwright {

/// The command that opens the live link's dialog, and the link's figures in the status bar.
void addLinkCommands(QMenu& menu, Workbench& workbench, QMainWindow& window);

} // namespace beamwright
