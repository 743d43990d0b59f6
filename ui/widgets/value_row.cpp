#include "ui/widgets/value_row.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// Leaves the wheel to the panel that it is in, unless it has the focus.
class Slider : public QSlider {
public:
    Slider() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::ClickFocus); }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::Wheel && !hasFocus()) {
            event->ignore();
            return false;
        }
        return QSlider::event(event);
    }
};

} // namespace

ValueRow::ValueRow(QGridLayout& grid, const QString& name, const NumberSpec& spec, Bounds usual)
    : QObject(&grid), spec_(spec), label_(new QLabel(spec.label)), slider_(new Slider),
      field_(new NumberField(spec)) {
    field_->setObjectName(name);
    field_->setFixedWidth(field_->fontMetrics().horizontalAdvance("-20.000 m") + 14);
    slider_->setObjectName(name + "Slider");
    slider_->setAccessibleName(spec.label);
    slider_->setMinimumWidth(40);
    slider_->setRange(static_cast<int>(std::lround(usual.least / spec.step)),
                      static_cast<int>(std::lround(usual.most / spec.step)));
    label_->setMinimumWidth(label_->fontMetrics().horizontalAdvance(spec.label + " ≠"));
    const int row = grid.rowCount();
    grid.addWidget(label_, row, 0);
    grid.addWidget(slider_, row, 1);
    grid.addWidget(field_, row, 2);

    connect(field_, &NumberField::edited, this, &ValueRow::edited);
    connect(slider_, &QSlider::sliderPressed, this, [this] { drag_ = Gesture::begin(); });
    connect(slider_, &QSlider::valueChanged, this, [this](int steps) {
        const double scale = std::pow(10.0, spec_.decimals);
        Q_EMIT edited(std::round(steps * spec_.step * scale) / scale,
                      slider_->isSliderDown() ? drag_ : keys_.next());
    });
}

void ValueRow::setKeyStep(double step) {
    field_->setSingleStep(step);
    slider_->setSingleStep(static_cast<int>(std::lround(step / spec_.step)));
}

void ValueRow::showValues(const std::vector<double>& values) {
    for (QWidget* widget : std::initializer_list<QWidget*>{label_, slider_, field_}) {
        widget->setEnabled(!values.empty());
    }
    const double value = values.empty() ? 0.0 : values.front();
    const bool mixed =
        std::ranges::any_of(values, [&](double other) { return std::abs(other - value) > 1e-9; });
    label_->setText(mixed ? spec_.label + " ≠" : spec_.label);
    label_->setToolTip(mixed ? tr("These differ. The first is shown, and a change sets all.") : QString());
    field_->showValue(value);
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(static_cast<int>(std::lround(value / spec_.step)));
    }
}

} // namespace beamwright
