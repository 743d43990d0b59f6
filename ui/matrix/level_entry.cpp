#include "ui/matrix/level_entry.h"

#include "ui/widgets/wording.h"

#include <QKeyEvent>
#include <QToolTip>

namespace beamwright {

LevelEntry::LevelEntry(QWidget* parent) : QLineEdit(parent) {
    setAccessibleName(tr("Level in percent"));
    setPlaceholderText("%");
    setAlignment(Qt::AlignRight);
    hide();
}

void LevelEntry::start(const QRectF& cell, const QString& firstCharacters) {
    QRect place({0, 0}, QSize(std::clamp(static_cast<int>(cell.width()), 52, 80), sizeHint().height()));
    place.moveCenter(cell.center().toPoint());
    setGeometry(place);
    setText(firstCharacters);
    show();
    setFocus();
}

bool LevelEntry::commit() {
    if (text().isEmpty()) {
        return true;
    }
    const auto percent = typedNumber(text().remove('%'));
    if (!percent || !Bounds{0.0, 100.0}.contains(*percent)) {
        return false;
    }
    clear();
    Q_EMIT entered(static_cast<float>(*percent / 100.0));
    return true;
}

bool LevelEntry::event(QEvent* event) {
    const bool handled = QLineEdit::event(event);
    // A shortcut of the window, such as Save, is about to act on the levels.
    if (event->type() == QEvent::ShortcutOverride && !event->isAccepted()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->modifiers().testFlag(Qt::ControlModifier) && key->key() < Qt::Key_Escape) {
            parentWidget()->setFocus();
        }
    }
    return handled;
}

void LevelEntry::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        clear();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QLineEdit::keyPressEvent(event);
        event->accept();
        return;
    }
    if (commit()) {
        parentWidget()->setFocus();
    } else {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), tr("Type a level from 0 to 100 %."), this);
        selectAll();
    }
}

void LevelEntry::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    commit();
    hide();
}

} // namespace beamwright
