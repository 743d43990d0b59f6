#pragma once

#include "core/base/units.h"

#include <QObject>
#include <QRect>

class QWheelEvent;

namespace beamwright {

class Document;

/// Which stretch of time the parts of the timeline show. They are equally wide, and lie under each other.
class TimeScale : public QObject {
    Q_OBJECT

public:
    static constexpr int headerWidth = 184; ///< Of the column of names.

    TimeScale(const Document& document, QObject* parent);

    /// In seconds.
    [[nodiscard]] Bounds shown() const;
    [[nodiscard]] double duration() const;

    /// The pixels that show it.
    [[nodiscard]] Bounds pixels() const {
        return {headerWidth + 8.0, std::max(width_ - 18.0, headerWidth + 9.0)};
    }
    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] double timeAt(double x) const;

    /// Round times, far enough apart for labels.
    [[nodiscard]] std::vector<double> marks() const;

    /// Always on a tick. With snapping, on the playhead or an end of the sequence if that is near, and
    /// otherwise on a fraction of the ruler's step.
    [[nodiscard]] double snapped(double time) const;
    void setSnapping(bool on) { snapping_ = on; }

    void setWidth(int width);
    void zoom(double factor, double aboutTime);
    void scrollTo(double start);
    void fit();

    /// Ctrl zooms, and Shift or a sideways wheel scrolls. Returns whether it was one of these.
    bool takeWheel(const QWheelEvent& event);

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] double markStep() const;
    void keepPlayheadInSight();

    const Document* document_;
    double width_ = 800.0;
    std::optional<Bounds> zoomed_; ///< Nothing while all is shown.
    double knownDuration_ = 0.0;
    bool snapping_ = true;
};

} // namespace beamwright
