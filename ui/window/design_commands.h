#pragma once

#include "ui/document/workbench.h"

class QMenu;
class QWidget;

namespace beamwright {

// Commands that add, copy, rename and delete the parts of a project. They act on what is in focus.

void addDesignCommands(QMenu& menu, Workbench& workbench, QWidget& window);
void addFunctionCommands(QMenu& menu, Workbench& workbench, QWidget& window);
void addModuleCommands(QMenu& menu, Workbench& workbench, QWidget& window);

} // namespace beamwright
