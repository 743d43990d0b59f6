#include "ui/widgets/choice_box.h"

#include <QWheelEvent>

namespace beamwright {

ChoiceBox::ChoiceBox(const QString& accessibleName, int characters) {
    setAccessibleName(accessibleName);
    setToolTip(accessibleName);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(characters);
}

void ChoiceBox::showChoices(const QStringList& choices, std::size_t current) {
    QStringList shown;
    for (int i = 0; i < count(); ++i) {
        shown << itemText(i);
    }
    if (shown != choices) {
        clear();
        addItems(choices);
    }
    setEnabled(!choices.isEmpty());
    setCurrentIndex(static_cast<int>(current));
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QComboBox::wheelEvent(event);
    } else {
        event->ignore();
    }
}

} // namespace beamwright
