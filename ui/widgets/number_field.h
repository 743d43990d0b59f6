#pragma once

#include "core/base/units.h"
#include "ui/document/gesture.h"

#include <QDoubleSpinBox>

namespace beamwright {

struct NumberSpec {
    QString label;
    QString unit;
    Bounds bounds;
    int decimals = 2;
    double step = 1.0;
};

/// A number with its unit, typed with a decimal comma or point.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(const NumberSpec& spec, QWidget* parent = nullptr);

    /// Shows a value without `edited`.
    void showValue(double value);

    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    void stepBy(int steps) override;

Q_SIGNALS:
    /// By the user. Steps in quick succession share a gesture.
    void edited(double value, beamwright::Gesture gesture);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QString bare(QString text) const;

    GestureBurst steps_;
    bool stepping_ = false;
    bool typed_ = false;
};

} // namespace beamwright
