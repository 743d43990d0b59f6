#pragma once

class QMenu;
class QWidget;

namespace beamwright {

class DriveWidget;
class Driving;

/// Fills the Night menu of the drive, and makes the panel "night".
void addNightCommands(QMenu& menu, Driving& driving, DriveWidget& view, QWidget& window);

} // namespace beamwright
