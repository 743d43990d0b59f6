#include "ui/widgets/command.h"

#include "ui/widgets/icons.h"

#include <QActionGroup>
#include <QMenu>

namespace beamwright {

QAction* addSwitch(QMenu& menu, const CommandSpec& spec, const std::function<void(bool)>& set) {
    QAction* action = menu.addAction(spec.text);
    action->setCheckable(true);
    action->setShortcut(spec.shortcut);
    if (spec.icon) {
        action->setIcon(iconOf(spec.icon));
        action->setIconVisibleInMenu(false);
    }
    if (!spec.shortcut.isEmpty()) {
        action->setToolTip(action->iconText() + "  (" + spec.shortcut.toString(QKeySequence::NativeText) + ")");
    }
    QObject::connect(action, &QAction::triggered, action, set);
    return action;
}

QAction* addCommand(QMenu& menu, const CommandSpec& spec, const std::function<void()>& run) {
    QAction* action = addSwitch(menu, spec, [run](bool /*checked*/) { run(); });
    action->setCheckable(false);
    return action;
}

QAction* addLocalCommand(QMenu& menu, QWidget& widget, const CommandSpec& spec,
                         const std::function<void()>& run) {
    QAction* action = addCommand(menu, spec, run);
    action->setShortcutContext(Qt::WidgetShortcut);
    widget.addAction(action);
    return action;
}

QAction* addZoomCommands(QMenu& menu, QWidget& view, const std::function<void(double)>& zoom,
                         const std::function<void()>& fit) {
    constexpr double step = 1.5;
    addLocalCommand(menu, view, {tr("Zoom In"), Qt::Key_Plus}, [zoom] { zoom(step); });
    addLocalCommand(menu, view, {tr("Zoom Out"), Qt::Key_Minus}, [zoom] { zoom(1.0 / step); });
    return addLocalCommand(menu, view, {tr("Fit"), Qt::Key_F, "fit"}, fit);
}

QList<QAction*> addChoice(QMenu& menu, const QStringList& texts, const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (int i = 0; i < texts.size(); ++i) {
        group->addAction(addSwitch(menu, {texts[i]}, [choose, i](bool /*checked*/) { choose(i); }));
    }
    return group->actions();
}

} // namespace beamwright
