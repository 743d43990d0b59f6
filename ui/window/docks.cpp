#include "ui/window/docks.h"

#include "ui/widgets/panel.h"

#include <QMainWindow>
#include <QScreen>

namespace beamwright {

bool isOnSmallScreen(const QWidget& widget) {
    return widget.screen()->availableSize().width() < 1200;
}

Panel* Docks::panel(const char* name) const {
    return window_->findChild<Panel*>(name);
}

void Docks::start(const char* first) const {
    window_->addDockWidget(Qt::LeftDockWidgetArea, panel(first));
    panel(first)->show();
}

void Docks::split(const char* first, const char* second, Qt::Orientation orientation, bool shown) const {
    window_->splitDockWidget(panel(first), panel(second), orientation);
    panel(second)->setVisible(shown);
}

void Docks::tab(const char* first, const char* second, bool shown) const {
    window_->tabifyDockWidget(panel(first), panel(second));
    panel(second)->setVisible(shown);
    panel(first)->raise();
}

void Docks::resize(std::initializer_list<std::pair<const char*, int>> sizes,
                   Qt::Orientation orientation) const {
    QList<QDockWidget*> docks;
    QList<int> lengths;
    for (const auto& [name, length] : sizes) {
        if (!panel(name)->isHidden()) {
            docks << panel(name);
            lengths << length;
        }
    }
    window_->resizeDocks(docks, lengths, orientation);
}

QSize Docks::room() const {
    return window_->size() - QSize(0, 95); // Less the menu, tool and status bars.
}

} // namespace beamwright
