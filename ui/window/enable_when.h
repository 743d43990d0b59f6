#pragma once

#include "ui/document/workbench.h"

#include <QAction>

namespace beamwright {

/// Keeps the actions enabled exactly while `condition` holds of the document and the selection.
inline void enableWhen(Workbench& workbench, const QList<QAction*>& actions,
                       const std::function<bool()>& condition) {
    const auto update = [=] {
        const bool enabled = condition();
        for (QAction* action : actions) {
            action->setEnabled(enabled);
        }
    };
    QObject::connect(&workbench.document(), &Document::changed, actions.front(), update);
    QObject::connect(&workbench.attention(), &Attention::selectionChanged, actions.front(), update);
    QObject::connect(&workbench.attention(), &Attention::moduleChanged, actions.front(), update);
    QObject::connect(&workbench.picks(), &Picks::changed, actions.front(), update);
    update();
}

} // namespace beamwright
