#pragma once

#include "render/renderer.h"

class QMenu;
class QWidget;

namespace beamwright {

void addHelpCommands(QMenu& menu, QWidget& window, const Result<Renderer>& renderer);

} // namespace beamwright
