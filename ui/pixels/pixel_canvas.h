#pragma once

#include "ui/pixels/pixel_edits.h"

#include <QWidget>

namespace beamwright {

class LevelEntry;

enum class PixelTool : std::uint8_t { Select, Brush, Rectangle, Polygon, Gradient };

/// What the pointer does on the canvas.
struct Toolbox {
    PixelTool tool = PixelTool::Select;
    float level = 0.0F;
    float endLevel = 1.0F; ///< Of a gradient.
    Degrees width{0.5};    ///< Of the brush.
};

/// The chosen pixel module, to zoom into, select from and paint on.
class PixelCanvas : public QWidget {
    Q_OBJECT

public:
    explicit PixelCanvas(Workbench& workbench);

    void setToolbox(const Toolbox& toolbox);
    void zoom(double factor);
    void showAll();

    [[nodiscard]] const RasterView& view() const { return view_; }

    [[nodiscard]] QSize minimumSizeHint() const override { return {160, 90}; }

Q_SIGNALS:
    /// The pixel under the pointer, in words; empty if there is none.
    void pointed(const QString& text);

protected:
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
    enum class Drag : std::uint8_t { Pan, Band, Slider, Paint };

    struct Press {
        Drag drag = Drag::Paint;
        QPointF at;
        Direction start;
        Direction last;
        Selection kept; ///< What a rubber band adds to.
        DesignLevels levels;
        Gesture gesture;
        bool moved = false;
    };

    void refresh();
    void pointAt(const std::optional<QPointF>& point);
    void paintGuides(QPainter& painter) const;

    [[nodiscard]] Drag dragFor(const QMouseEvent& event) const;
    void dragTo(const Press& press, const QPointF& point);
    void paintTo(const Press& press, Direction to);
    void closePolygon();

    /// The first selected pixel of the shown module.
    [[nodiscard]] Window cursorPixel() const;
    void moveCursor(int columns, int rows);
    [[nodiscard]] bool takeViewKey(const QKeyEvent& event);
    [[nodiscard]] bool takeLevelKey(const QKeyEvent& event);

    Workbench* workbench_;
    Focus focus_;
    DesignLevels levels_; ///< Within the power limit, unless they are stale.
    bool stale_ = true;
    RasterView view_;
    Toolbox toolbox_;
    std::optional<Press> press_;
    std::optional<QPointF> pointer_;
    std::vector<Direction> corners_; ///< Of a polygon that is not yet closed.
    GestureBurst steps_;
    LevelEntry* entry_;
};

} // namespace beamwright
