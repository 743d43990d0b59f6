#pragma once

#include "ui/document/workbench.h"

class QMenu;
class QWidget;

namespace beamwright {

/// New, duplicate, rename and delete.
void addSequenceCommands(QMenu& menu, Workbench& workbench, QWidget& window);

/// Traffic files and intensity lists, in and out.
void addListCommands(QMenu& menu, Workbench& workbench, QWidget& window);

} // namespace beamwright
