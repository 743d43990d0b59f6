#pragma once

class QMenu;
class QWidget;

namespace beamwright {

class Workbench;

/// Makes the Rule check panel, and adds what checks, fits and tests the focused beam.
void addRuleCommands(QMenu& menu, Workbench& workbench, QWidget& window);

} // namespace beamwright
