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

void LevelEntry::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!enter && event->key() != Qt::Key_Escape) {
        QLineEdit::keyPressEvent(event);
        event->accept();
        return;
    }
    if (enter && !text().isEmpty()) {
        const auto percent = typedNumber(text().remove('%'));
        if (!percent || !Bounds{0.0, 100.0}.contains(*percent)) {
            QToolTip::showText(mapToGlobal(rect().bottomLeft()), tr("Type a level from 0 to 100 %."), this);
            selectAll();
            return;
        }
        Q_EMIT entered(static_cast<float>(*percent / 100.0));
    }
    parentWidget()->setFocus();
    hide();
}

void LevelEntry::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) {
        hide();
    }
}

} // namespace beamwright
