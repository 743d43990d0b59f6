#include "ui/widgets/alarm_label.h"

#include <QStyle>

namespace beamwright {

AlarmLabel::AlarmLabel(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setContentsMargins(10, 3, 10, 3);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void AlarmLabel::say(const QString& text, bool alarming) {
    setText(text);
    setToolTip(alarming ? "<p>" + text.toHtmlEscaped() + "</p>" : QString());
    if (property("alarming").toBool() != alarming) {
        setProperty("alarming", alarming);
        style()->unpolish(this);
        style()->polish(this);
    }
}

} // namespace beamwright
