#pragma once

#include "ui/document/workbench.h"
#include "ui/timeline/track_painter.h"

#include <QWidget>

class QScrollBar;

namespace beamwright {

/// The rows of the timeline, where keys, waypoints, clips and cues are chosen, dragged and added.
class TrackArea : public QWidget {
    Q_OBJECT

public:
    TrackArea(Workbench& workbench, TimeScale& scale);

    /// The middle of a track's row at a time.
    [[nodiscard]] QPointF pixelOf(TrackId track, double time) const;

    [[nodiscard]] QSize minimumSizeHint() const override { return {400, 3 * TrackPainter::rowHeight}; }

Q_SIGNALS:
    /// By a double click on its name.
    void trackOpened();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Grip : std::uint8_t { Band, Whole, Start, End };

    struct Target {
        std::optional<TrackId> track;
        std::optional<Item> item;
        Grip grip = Grip::Band;
    };

    struct Drag {
        QPointF start;
        Target target;
        Sequence before;
        Pick pick;
        Gesture gesture;
        bool moved = false;
    };

    [[nodiscard]] int topOf(std::size_t row) const;
    [[nodiscard]] Target targetAt(const Sequence& sequence, const QPointF& pixel) const;
    [[nodiscard]] Pick pickAfterPress(const Sequence& sequence, const Target& target,
                                      const QMouseEvent& event) const;
    void dragItems(const Drag& drag, double x, bool copy);
    void dragBand(const Drag& drag, const QPointF& pixel);
    void refresh();
    void revealPick();

    Workbench* workbench_;
    TimeScale* scale_;
    QScrollBar* scroll_;
    std::vector<TrackId> tracks_;
    std::optional<Drag> drag_;
    QRectF band_;
};

} // namespace beamwright
