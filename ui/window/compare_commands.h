#pragma once

#include "render/renderer.h"

class QMenu;
class QWidget;

namespace beamwright {

class ExchangeCommands;
class Workbench;

/// Makes the panels of the Compare workspace, and fills `menu` with their commands.
void addCompareCommands(QMenu& menu, Workbench& workbench, ExchangeCommands& exchange,
                        const Result<Renderer>& renderer, QWidget& window);

} // namespace beamwright
