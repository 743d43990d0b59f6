#pragma once

#include "ui/document/workbench.h"

class QAction;
class QMenu;
class QWidget;

namespace beamwright {

/// All that can be added to a sequence, at the playhead. `scriptAdded` is called after a script was.
void addTrackCommands(QMenu& menu, Workbench& workbench, const std::function<void()>& scriptAdded);

/// What acts on the chosen track and items.
void addItemCommands(QMenu& menu, Workbench& workbench, QWidget& window);

/// Asks for a new name for the chosen road user, level track or script.
void renameTrack(Workbench& workbench, QWidget& window);

} // namespace beamwright
