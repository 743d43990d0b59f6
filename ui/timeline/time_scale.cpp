#include "ui/timeline/time_scale.h"

#include "ui/document/document.h"

#include <QWheelEvent>

#include <cmath>
#include <utility>

namespace beamwright {

TimeScale::TimeScale(const Document& document, QObject* parent) : QObject(parent), document_(&document) {
    connect(&document, &Document::changed, this, [this] {
        if (std::exchange(knownDuration_, duration()) != duration()) {
            fit();
        }
    });
    connect(&document, &Document::playheadMoved, this, &TimeScale::keepPlayheadInSight);
}

double TimeScale::duration() const {
    const Sequence* sequence = document_->sequence();
    return sequence ? std::max(sequence->duration, tickSeconds) : 10.0;
}

Bounds TimeScale::shown() const {
    return zoomed_.value_or(Bounds{0.0, duration()});
}

double TimeScale::xOf(double time) const {
    // Far beyond the window, coordinates would overflow the painter's integers.
    return std::clamp(std::lerp(pixels().least, pixels().most, (time - shown().least) / shown().length()), -1e5,
                      1e5);
}

double TimeScale::timeAt(double x) const {
    return std::lerp(shown().least, shown().most, (x - pixels().least) / pixels().length());
}

double TimeScale::markStep() const {
    const double least = std::max(64.0 * shown().length() / pixels().length(), 0.1);
    const double decade = std::pow(10.0, std::floor(std::log10(least) + 1e-9));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least - 1e-9) {
            return factor * decade;
        }
    }
    return 10.0 * decade;
}

std::vector<double> TimeScale::marks() const {
    std::vector<double> times;
    const double step = markStep();
    for (auto count = static_cast<int>(std::ceil(shown().least / step - 1e-9));
         count * step <= shown().most + 1e-9; ++count) {
        times.push_back(count * step);
    }
    return times;
}

double TimeScale::snapped(double time) const {
    if (snapping_) {
        for (const double magnet : {timeOfTick(document_->playhead()), duration()}) {
            if (std::abs(xOf(magnet) - xOf(time)) < 6.0) {
                return magnet;
            }
        }
        const double step = markStep() / 5.0;
        time = std::round(time / step) * step;
    }
    return timeOfTick(tickAt(std::min(time + tickSeconds / 2.0, duration())));
}

void TimeScale::setWidth(int width) {
    width_ = width;
    Q_EMIT changed();
}

void TimeScale::zoom(double factor, double aboutTime) {
    const double length = std::max(shown().length() / factor, 10.0 * tickSeconds);
    if (length >= duration()) {
        fit();
        return;
    }
    const double start = aboutTime - (aboutTime - shown().least) * length / shown().length();
    zoomed_ = Bounds{0.0, length};
    scrollTo(start);
}

void TimeScale::scrollTo(double start) {
    if (zoomed_) {
        const double held = std::max(std::min(start, duration() - zoomed_->length()), 0.0);
        zoomed_ = Bounds{held, held + zoomed_->length()};
        Q_EMIT changed();
    }
}

void TimeScale::fit() {
    zoomed_.reset();
    Q_EMIT changed();
}

bool TimeScale::takeWheel(const QWheelEvent& event) {
    const double notches = (event.angleDelta().x() + event.angleDelta().y()) / 120.0;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        zoom(std::pow(1.3, notches), timeAt(event.position().x()));
        return true;
    }
    if (event.modifiers().testFlag(Qt::ShiftModifier) || event.angleDelta().x() != 0) {
        scrollTo(shown().least - 0.1 * notches * shown().length());
        return true;
    }
    return false;
}

void TimeScale::keepPlayheadInSight() {
    if (const double time = timeOfTick(document_->playhead()); !shown().contains(time)) {
        scrollTo(time - 0.1 * shown().length());
    }
}

} // namespace beamwright
