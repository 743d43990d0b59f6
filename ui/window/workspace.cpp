#include "ui/window/workspace.h"

#include "ui/widgets/command.h"
#include "ui/widgets/panel.h"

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
constexpr const char* layoutKey = "window/design";

} // namespace

Workspace::Workspace(QMainWindow& window)
    : QObject(&window), window_(&window), panels_(window.findChildren<Panel*>()) {
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    window.installEventFilter(this);
    for (Panel* each : panels_) {
        connect(each, &Panel::maximiseToggled, this, [this, each] { toggleMaximised(each); });
        connect(each, &Panel::topLevelChanged, this, [this] { standard_ = false; });
    }
}

void Workspace::addTo(QMenu& menu) {
    QMenu* list = menu.addMenu(tr("&Panels"));
    for (Panel* each : panels_) {
        list->addAction(each->toggleViewAction());
        connect(each->toggleViewAction(), &QAction::triggered, each, &QWidget::raise);
    }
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
    return *std::ranges::find(panels_, QString(name), &QObject::objectName);
}

Panel* Workspace::focusedPanel() const {
    const QWidget* focus = QApplication::focusWidget() ? QApplication::focusWidget() : window_->focusWidget();
    const auto found =
        std::ranges::find_if(panels_, [&](const Panel* each) { return each->isAncestorOf(focus); });
    return found == panels_.end() ? panel("candela") : *found;
}

void Workspace::restore() {
    const QSettings settings;
    if (!window_->restoreGeometry(settings.value(geometryKey).toByteArray())) {
        window_->setGeometry(window_->screen()->availableGeometry());
        window_->setWindowState(Qt::WindowMaximized);
    }
    reset();
    if (window_->restoreState(settings.value(layoutKey).toByteArray())) {
        standard_ = false;
    }
}

void Workspace::remember() {
    QSettings settings;
    settings.setValue(geometryKey, window_->saveGeometry());
    const bool allShown = std::ranges::none_of(panels_, &QWidget::isHidden);
    if (standard_ && allShown) {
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
    window_->addDockWidget(Qt::LeftDockWidgetArea, panel("project"));
    panel("project")->show();
    const auto split = [this](const char* first, const char* second, Qt::Orientation orientation) {
        window_->splitDockWidget(panel(first), panel(second), orientation);
        panel(second)->show();
    };
    split("project", "matrix", Qt::Vertical);
    split("project", "candela", Qt::Horizontal);
    split("candela", "inspector", Qt::Horizontal);
    split("candela", "bird", Qt::Vertical);
    split("candela", "wall", Qt::Horizontal);
    split("bird", "driver", Qt::Horizontal);
    split("project", "probes", Qt::Vertical);
    split("inspector", "spot", Qt::Vertical);
    window_->tabifyDockWidget(panel("wall"), panel("sphere"));
    panel("sphere")->show();
    panel("wall")->raise();
    standard_ = true;
    proportion();
}

void Workspace::proportion() {
    window_->layout()->activate();
    const int width = window_->width();
    const int height = window_->height() - 95; // Less the menu, tool and status bars.
    const int left = std::clamp(width / 8, 180, 230);
    const int right = std::clamp(width / 6, 262, 310);
    const int view = (width - left - right) / 2;
    const int matrix = std::clamp(height / 5, 146, 200);
    const int upper = height - matrix;
    const int spot = std::max(upper - 530, 130);
    const auto resize = [this](const QList<const char*>& names, const QList<int>& sizes,
                               Qt::Orientation orientation) {
        QList<QDockWidget*> docks;
        for (const char* name : names) {
            docks << panel(name);
        }
        window_->resizeDocks(docks, sizes, orientation);
    };
    resize({"project", "probes", "candela", "wall", "bird", "driver", "inspector", "spot"},
           {left, left, view, view, view, view, right, right}, Qt::Horizontal);
    resize(
        {"project", "probes", "candela", "wall", "bird", "driver", "inspector", "spot", "matrix"},
        {upper * 3 / 5, upper * 2 / 5, upper / 2, upper / 2, upper / 2, upper / 2, upper - spot, spot, matrix},
        Qt::Vertical);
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
        // The matrix stays beside a maximised view, since dimming is what one maximises it to watch.
        const bool companion = each == panel("matrix") && each->isVisible();
        each->setVisible(each == chosen || companion || (each->isFloating() && each->isVisible()));
    }
    chosen->widget()->setFocus();
}

} // namespace beamwright
