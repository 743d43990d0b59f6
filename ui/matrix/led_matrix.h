#pragma once

#include "ui/document/workbench.h"
#include "ui/matrix/cell_painter.h"

#include <QWidget>

namespace beamwright {

class LevelEntry;

/// Every segment of the chosen lamps as a cell that is its own slider, in one painted widget.
class LedMatrix : public QWidget {
    Q_OBJECT

public:
    explicit LedMatrix(Workbench& workbench);

    /// Empty for a source that is not shown.
    [[nodiscard]] QRectF rectOf(SourceId source) const;

    /// How far the pointer travels from 0 to 100 %, in pixels.
    static constexpr double dragLength = 160.0;

    /// Gives the selection the levels that it had at the start of a drag, moved by so many pixels upward.
    static void dragLevels(Workbench& workbench, const DesignLevels& start, double upward, Gesture gesture);

    [[nodiscard]] QSize minimumSizeHint() const override { return {300, 90}; }
    [[nodiscard]] QSize sizeHint() const override { return {900, 170}; }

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
    void leaveEvent(QEvent* event) override;

private:
    struct Press {
        QPointF start;
        std::optional<std::size_t> slider; ///< The cell whose level is dragged; nothing for a rubber band.
        Selection kept;                    ///< What a rubber band adds to.
        DesignLevels levels;
        Gesture gesture;
        bool moved = false;
    };

    /// Repaints only the cells that look different.
    void refresh();
    [[nodiscard]] CellLook lookOf(const MatrixCell& cell, const DesignLevels& levels) const;
    [[nodiscard]] bool isSelected(std::size_t cell) const;
    [[nodiscard]] QString describeCell(std::size_t cell) const;

    void click(std::size_t cell, Qt::KeyboardModifiers modifiers);
    void selectFromAnchor();
    void dragTo(const Press& press, const QPointF& point);
    void step(const Selection& sources, int steps);
    void moveCursor(std::size_t cell, bool extend);

    Workbench* workbench_;
    MatrixGeometry geometry_;
    std::vector<CellLook> looks_;
    std::size_t cursor_ = 0;
    std::size_t anchor_ = 0;
    std::optional<Press> press_;
    QRectF band_;
    GestureBurst steps_;
    Selection stepped_;
    int wheelRest_ = 0;
    LevelEntry* entry_;
};

} // namespace beamwright
