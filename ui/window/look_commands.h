#pragma once

#include "ui/document/workbench.h"
#include "ui/widgets/theme.h"

class QMenu;

namespace beamwright {

class ViewWidget;

/// Adds the choices of colour map, theme and combiner. The first is the project's, the others are the user's.
void addLookCommands(QMenu& menu, Workbench& workbench, const QList<ViewWidget*>& views);

/// The theme that the user last chose.
[[nodiscard]] Theme preferredTheme();

} // namespace beamwright
