#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>

namespace beamwright {

/// Improves a widget's picture step by step, once that has been at rest.
class Refiner {
public:
    /// `refine` makes one step, and returns false when there is none left.
    Refiner(QWidget& widget, const std::function<bool()>& refine) {
        timer_.setSingleShot(true);
        QObject::connect(&timer_, &QTimer::timeout, &widget, [this, &widget, refine] {
            if (refine()) {
                widget.repaint();
                timer_.start(0);
            }
        });
    }

    void startAfterRest() { timer_.start(rest); }
    void stop() { timer_.stop(); }

private:
    /// Longer than the pauses within a drag, so that refining never delays one.
    static constexpr std::chrono::milliseconds rest{200};

    QTimer timer_;
};

} // namespace beamwright
