#pragma once

#include "ui/document/workbench.h"

class QMenu;

namespace beamwright {

class Panel;
class TimeScale;

/// Play, step, loop, record, speed and the time, in the menu and in the timeline's title bar.
void addTransportCommands(QMenu& menu, Workbench& workbench, Panel& panel);

/// Zoom and snap, likewise.
void addScaleCommands(QMenu& menu, Workbench& workbench, TimeScale& scale, Panel& panel);

} // namespace beamwright
