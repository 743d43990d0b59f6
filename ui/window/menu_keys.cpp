#include "ui/window/menu_keys.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace beamwright {

MenuKeys::MenuKeys(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool MenuKeys::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride ||
        (!watched->inherits("QMenu") && !watched->inherits("QMenuBar"))) {
        return false;
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool isPlain =
        !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) && !key->text().isEmpty();
    if (isPlain) {
        event->accept();
    }
    return isPlain;
}

} // namespace beamwright
