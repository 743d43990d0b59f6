#pragma once

#include "ui/document/workbench.h"
#include "ui/timeline/time_scale.h"

#include <QWidget>

namespace beamwright {

/// A part of the timeline on which a press or a drag moves the playhead, and the wheel zooms.
class TimeBand : public QWidget {
public:
    TimeBand(Workbench& workbench, TimeScale& scale);

protected:
    [[nodiscard]] Workbench& workbench() const { return *workbench_; }
    [[nodiscard]] const TimeScale& scale() const { return *scale_; }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    Workbench* workbench_;
    TimeScale* scale_;
};

/// The scale of seconds, and the playhead's handle.
class TimeRuler : public TimeBand {
public:
    TimeRuler(Workbench& workbench, TimeScale& scale);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Every source's level over time, a line of pixels each.
class LevelStrip : public TimeBand {
public:
    LevelStrip(Workbench& workbench, TimeScale& scale);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void refresh();

    QImage levels_; ///< A pixel for each column of the overview and each source.
    QImage scaled_; ///< As shown; null when stale.
    std::size_t firstSource_ = 0;
    LampChoice lamps_ = LampChoice::Both;
};

} // namespace beamwright
