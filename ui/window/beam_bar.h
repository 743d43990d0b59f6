#pragma once

#include "ui/document/workbench.h"

#include <QToolBar>

namespace beamwright {

class ChoiceBox;

/// The index among `layouts` of the workspace that shows a focus.
[[nodiscard]] std::size_t workspaceOf(const Focus& focus);

/// Chooses the design, the function or sequence, and the lamps that the window shows.
class BeamBar : public QToolBar {
    Q_OBJECT

public:
    /// Adds the choice of lamps to `lampMenu` too.
    BeamBar(Workbench& workbench, QMenu& lampMenu, QWidget* parent);

    /// Adds the choice of workspace to the bar and to the menu.
    void addWorkspaceChoice(QMenu& viewMenu);

private:
    void addSegments(const QList<QAction*>& actions);
    void changeFocus(const std::function<void(Focus&)>& change);
    void refresh();

    Document* document_;
    ChoiceBox* designs_;
    ChoiceBox* functions_;
    QList<QAction*> lamps_;
    QList<QAction*> workspaces_;
    QAction* synthetic_ = nullptr;
};

} // namespace beamwright
