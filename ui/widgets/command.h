#pragma once

#include <QAction>

#include <functional>

class QMenu;

namespace beamwright {

/// For commands that belong to no class of their own.
[[nodiscard]] inline QString tr(const char* text) {
    return QObject::tr(text);
}

struct CommandSpec {
    QString text;
    QKeySequence shortcut;
    const char* icon = nullptr;
};

/// Adds an action to the menu, which owns it.
QAction* addCommand(QMenu& menu, const CommandSpec& spec, const std::function<void()>& run);

/// The same with a shortcut that acts only while `widget` has the focus.
QAction* addLocalCommand(QMenu& menu, QWidget& widget, const CommandSpec& spec,
                         const std::function<void()>& run);

/// Zoom In, Zoom Out and Fit as such commands. Returns Fit.
QAction* addZoomCommands(QMenu& menu, QWidget& view, const std::function<void(double)>& zoom,
                         const std::function<void()>& fit);

/// As `addCommand`, for an action with a check mark. `set` hears only of the user's changes.
QAction* addSwitch(QMenu& menu, const CommandSpec& spec, const std::function<void(bool)>& set);

/// Adds actions of which exactly one is checked.
QList<QAction*> addChoice(QMenu& menu, const QStringList& texts, const std::function<void(int)>& choose);

} // namespace beamwright
