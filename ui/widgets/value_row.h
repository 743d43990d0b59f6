#pragma once

#include "ui/widgets/number_field.h"

class QGridLayout;
class QLabel;
class QSlider;

namespace beamwright {

/// A label, a slider over the usual range, and a field for any allowed value, in a row of a grid.
class ValueRow : public QObject {
    Q_OBJECT

public:
    /// `name` is the field's object name; the slider's has "Slider" added.
    ValueRow(QGridLayout& grid, const QString& name, const NumberSpec& spec, Bounds usual);

    /// Shows the first of the values, and a mark if the others differ. With none, the row is disabled.
    void showValues(const std::vector<double>& values);

    /// How far an arrow key or a wheel notch goes.
    void setKeyStep(double step);

Q_SIGNALS:
    void edited(double value, beamwright::Gesture gesture);

private:
    NumberSpec spec_;
    QLabel* label_;
    QSlider* slider_;
    NumberField* field_;
    Gesture drag_;
    GestureBurst keys_;
};

} // namespace beamwright
