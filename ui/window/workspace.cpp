#include "ui/window/workspace.h"

#include "ui/widgets/command.h"
#include "ui/widgets/panel.h"
#include "ui/window/layouts.h"

#include <QApplication>
#include <QLayout>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QTimer>

#include <algorithm>

namespace beamwright {
namespace {

constexpr const char* geometryKey = "window/geometry";

} // namespace

Workspace::Workspace(QMainWindow& window)
    : QObject(&window), window_(&window), panels_(window.findChildren<Panel*>()) {
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    window.installEventFilter(this);
    for (Panel* each : panels_) {
        connect(each, &Panel::maximiseToggled, this, [this, each] { toggleMaximised(each); });
        connect(each, &Panel::topLevelChanged, this, [this] { standard_ = false; });
        connect(each, &Panel::needsOtherRoom, this, [this] {
            if (standard_ && !maximised_) {
                proportion();
            }
        });
    }
}

void Workspace::addTo(QMenu& menu) {
    QMenu* list = menu.addMenu(tr("&Panels"));
    for (Panel* each : panels_) {
        QAction* shown = addSwitch(*list, {each->windowTitle()}, [each](bool /*checked*/) {
            // One that is behind another's tab comes to the front.
            if (each->visibleRegion().isEmpty()) {
                each->reveal();
            } else {
                each->hide();
            }
        });
        connect(list, &QMenu::aboutToShow, shown,
                [each, shown] { shown->setChecked(!each->visibleRegion().isEmpty()); });
    }
    addCommand(menu, {tr("Ne&xt Panel"), Qt::CTRL | Qt::Key_Tab}, [this] { stepPanel(1); });
    addCommand(menu, {tr("Previo&us Panel"), Qt::CTRL | Qt::SHIFT | Qt::Key_Tab}, [this] { stepPanel(-1); });
    addCommand(menu, {tr("&Maximise or Restore the Panel"), Qt::Key_F11},
               [this] { toggleMaximised(maximised_ ? maximised_ : focusedPanel()); });
    addCommand(menu, {tr("&Float or Dock the Panel"), Qt::SHIFT | Qt::Key_F11}, [this] {
        Panel* focused = focusedPanel();
        focused->setFloating(!focused->isFloating());
        if (focused->isFloating()) {
            focused->move(focused->pos() + QPoint(32, 32));
        }
    });
    addCommand(menu, {tr("&Reset the Layout")}, [this] { reset(); });
}

Panel* Workspace::panel(const char* name) const {
    return Docks(*window_).panel(name);
}

Panel* Workspace::focusedPanel() const {
    const QWidget* focus = QApplication::focusWidget() ? QApplication::focusWidget() : window_->focusWidget();
    const auto found =
        std::ranges::find_if(panels_, [&](const Panel* each) { return each->isAncestorOf(focus); });
    return found == panels_.end() ? panel("candela") : *found;
}

void Workspace::stepPanel(int by) {
    QList<Panel*> shown = panels_;
    shown.removeIf([](const Panel* each) { return each->isHidden(); });
    if (!shown.isEmpty()) {
        Panel* next = shown[(shown.indexOf(focusedPanel()) + by + 2 * shown.size()) % shown.size()];
        next->raise();
        next->activateWindow();
        next->takeKeyboard();
    }
}

void Workspace::restore() {
    const QSettings settings;
    if (!window_->restoreGeometry(settings.value(geometryKey).toByteArray())) {
        window_->setGeometry(window_->screen()->availableGeometry());
        window_->setWindowState(Qt::WindowMaximized);
    }
    restoreLayout();
}

void Workspace::restoreLayout() {
    reset();
    if (window_->restoreState(QSettings().value(layouts()[layout_].key).toByteArray())) {
        standard_ = false;
    }
}

void Workspace::switchTo(std::size_t layout) {
    if (layout != layout_) {
        remember();
        layout_ = layout;
        restoreLayout();
        panel(layouts()[layout].focused)->widget()->setFocus();
    }
}

QList<Panel*> Workspace::hiddenPanels() const {
    QList<Panel*> hidden;
    std::ranges::copy_if(panels_, std::back_inserter(hidden), &QWidget::isHidden);
    return hidden;
}

void Workspace::remember() {
    QSettings settings;
    settings.setValue(geometryKey, window_->saveGeometry());
    const char* layoutKey = layouts()[layout_].key;
    if (standard_ && hiddenPanels() == hiddenAsStandard_) {
        settings.remove(layoutKey);
    } else {
        settings.setValue(layoutKey, maximised_ ? beforeMaximising_ : window_->saveState());
    }
}

void Workspace::reset() {
    if (maximised_) {
        std::exchange(maximised_, nullptr)->setMaximised(false);
    }
    for (Panel* each : panels_) {
        each->setFloating(false);
        window_->removeDockWidget(each);
    }
    layouts()[layout_].arrange(Docks(*window_));
    hiddenAsStandard_ = hiddenPanels();
    standard_ = true;
    proportion();
}

void Workspace::proportion() {
    window_->layout()->activate();
    layouts()[layout_].proportion(Docks(*window_));
}

bool Workspace::eventFilter(QObject* watched, QEvent* event) {
    // The window's own mouse events are those on the separators between its panels.
    if (event->type() == QEvent::MouseButtonPress && window_->testAttribute(Qt::WA_SetCursor)) {
        standard_ = false;
    }
    // Floating panels that were restored before their window would stay behind it.
    if (event->type() == QEvent::Show) {
        QTimer::singleShot(0, this, [this] {
            for (Panel* each : panels_) {
                if (each->isFloating() && each->isVisible()) {
                    each->hide();
                    each->show();
                }
            }
        });
    }
    if (event->type() == QEvent::Resize && standard_ && !maximised_) {
        QTimer::singleShot(0, this, &Workspace::proportion);
    }
    return QObject::eventFilter(watched, event);
}

void Workspace::toggleMaximised(Panel* chosen) {
    Panel* previous = std::exchange(maximised_, nullptr);
    if (previous) {
        previous->setMaximised(false);
        window_->restoreState(beforeMaximising_);
    }
    if (chosen == previous) {
        if (standard_) {
            proportion();
        }
        return;
    }
    beforeMaximising_ = window_->saveState();
    maximised_ = chosen;
    chosen->setFloating(false);
    chosen->setMaximised(true);
    for (Panel* each : panels_) {
        // The matrix or the timeline stays beside a maximised view, since that is what moves its picture.
        const bool companion = each == panel(layouts()[layout_].companion) && each->isVisible();
        each->setVisible(each == chosen || companion || (each->isFloating() && each->isVisible()));
    }
    chosen->widget()->setFocus();
}

} // namespace beamwright
