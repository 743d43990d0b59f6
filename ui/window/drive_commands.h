#pragma once

#include "render/renderer.h"

class QMenu;
class QWidget;

namespace beamwright {

class Driving;

/// Fills the Drive menu, and makes the panels "drive", "course" and "things".
void addDriveCommands(QMenu& menu, Driving& driving, const Result<Renderer>& renderer, QWidget& window);

} // namespace beamwright
