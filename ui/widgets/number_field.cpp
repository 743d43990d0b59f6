#include "ui/widgets/number_field.h"

#include "ui/widgets/wording.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>

namespace beamwright {

NumberField::NumberField(const NumberSpec& spec, QWidget* parent) : QDoubleSpinBox(parent) {
    setAccessibleName(spec.label);
    setDecimals(spec.decimals);
    setRange(spec.bounds.least, spec.bounds.most);
    setSingleStep(spec.step);
    setSuffix(spec.unit.isEmpty() || spec.unit == "°" ? spec.unit : " " + spec.unit);
    setToolTip(tr("%1 to %2%3").arg(roundText(spec.bounds.least), roundText(spec.bounds.most), suffix()));
    setKeyboardTracking(false);
    setButtonSymbols(NoButtons);
    setAlignment(Qt::AlignRight);
    setFocusPolicy(Qt::StrongFocus);
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] { typed_ = true; });
    connect(this, &QAbstractSpinBox::editingFinished, this, [this] { typed_ = false; });
    connect(this, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { Q_EMIT edited(value, stepping_ ? steps_.next() : Gesture{}); });
}

void NumberField::showValue(double value) {
    // Setting the same value would throw away what is being typed.
    if (textFromValue(value) != textFromValue(this->value())) {
        const QSignalBlocker quiet(this);
        setValue(value);
    }
}

QString NumberField::bare(QString text) const {
    return text.remove(suffix().trimmed()).trimmed();
}

QValidator::State NumberField::validate(QString& text, int& /*position*/) const {
    static const QRegularExpression partial("^[-+\u2212]?[0-9]*[.,]?[0-9]*$");
    const auto number = typedNumber(bare(text));
    if (number && Bounds{minimum(), maximum()}.contains(*number)) {
        return QValidator::Acceptable;
    }
    return partial.match(bare(text)).hasMatch() || bare(text) == specialValueText() ? QValidator::Intermediate
                                                                                    : QValidator::Invalid;
}

double NumberField::valueFromText(const QString& text) const {
    // What is kept must be what is shown.
    const double scale = std::pow(10.0, decimals());
    return std::round(typedNumber(bare(text)).value_or(value()) * scale) / scale;
}

void NumberField::stepBy(int steps) {
    stepping_ = true;
    QDoubleSpinBox::stepBy(steps);
    stepping_ = false;
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool typed = typed_;
    const bool same = typedNumber(bare(text())) == value();
    QDoubleSpinBox::keyPressEvent(event);
    // The field may stand for several values, of which it shows only the first.
    if (entered && typed && same) {
        Q_EMIT edited(value(), {});
    }
}

bool NumberField::event(QEvent* event) {
    // Scrolling a panel must not change the values that pass under the pointer.
    bool passOn = event->type() == QEvent::Wheel && !hasFocus();
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool typing = cleanText() != textFromValue(value());
        passOn = !typing && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        if (typing && key->matches(QKeySequence::Save)) {
            interpretText();
        }
    }
    if (passOn) {
        event->ignore();
        return false;
    }
    return QDoubleSpinBox::event(event);
}

} // namespace beamwright
