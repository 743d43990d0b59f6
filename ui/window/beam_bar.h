#pragma once

#include "ui/document/workbench.h"

#include <QToolBar>

namespace beamwright {

class ChoiceBox;

/// Chooses the design, function and lamps that the window shows.
class BeamBar : public QToolBar {
    Q_OBJECT

public:
    /// Adds the choice of lamps to `lampMenu` too.
    BeamBar(Workbench& workbench, QMenu& lampMenu, QWidget* parent);

private:
    void refresh();

    Document* document_;
    ChoiceBox* designs_;
    ChoiceBox* functions_;
    QList<QAction*> lamps_;
    QAction* synthetic_ = nullptr;
};

} // namespace beamwright
