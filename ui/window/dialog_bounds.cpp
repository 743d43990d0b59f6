#include "ui/window/dialog_bounds.h"

#include <QCoreApplication>
#include <QDialog>
#include <QScreen>

namespace beamwright {

DialogBounds::DialogBounds(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool DialogBounds::eventFilter(QObject* watched, QEvent* event) {
    constexpr QSize frame(8, 32);
    if (event->type() == QEvent::Show && !event->spontaneous()) {
        if (auto* dialog = qobject_cast<QDialog*>(watched)) {
            dialog->resize(dialog->size().boundedTo(dialog->screen()->availableSize() - frame));
        }
    }
    return false;
}

} // namespace beamwright
