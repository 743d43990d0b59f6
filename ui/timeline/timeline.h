#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QScrollBar;

namespace beamwright {

class AlarmLabel;
class TimeScale;
class TrackArea;

/// The ruler, the tracks, the strip of levels and the lux curves under one playhead, and the figures of the
/// run.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(Workbench& workbench);

    [[nodiscard]] TimeScale& scale() const { return *scale_; }
    [[nodiscard]] TrackArea& tracks() const { return *tracks_; }
    [[nodiscard]] QSize sizeHint() const override { return {1000, 380}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void placePlayhead();
    void showScroll();
    void showFigures();

    Workbench* workbench_;
    TimeScale* scale_;
    TrackArea* tracks_;
    QScrollBar* scroll_;
    AlarmLabel* figures_;
    QWidget* playhead_;
};

} // namespace beamwright
