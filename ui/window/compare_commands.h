#pragma once

#include "render/renderer.h"

class QMenu;
class QWidget;

namespace beamwright {

class Workbench;

/// Makes the panels of the Compare workspace, and fills `menu` with their commands.
void addCompareCommands(QMenu& menu, Workbench& workbench, const Result<Renderer>& renderer, QWidget& window);

} // namespace beamwright
