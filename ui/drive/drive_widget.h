#pragma once

#include "ui/drive/drive_figure.h"
#include "ui/drive/driving.h"
#include "ui/views/refiner.h"

#include <set>

namespace beamwright {

/// The drive in the window. The arrow keys or W, A, S and D drive the car, and the mouse moves the free camera.
class DriveWidget : public QWidget {
    Q_OBJECT

public:
    DriveWidget(Driving& driving, const Result<Renderer>& renderer);

    /// At the widget's size and as good as it gets.
    [[nodiscard]] Result<QImage> snapshot();

    /// The rendered pixels along each of the screen's, in the picture that is shown.
    [[nodiscard]] double resolution() const { return resolution_; }
    [[nodiscard]] const QString& readout() const { return readout_; }

    /// The cd/m^2 that the eye has adapted to, in the last natural picture.
    [[nodiscard]] double adaptedLuminance() { return figure_.adaptation().luminance(); }

    void setHead(const Pose& head);
    void setFullScreen(bool on);

    [[nodiscard]] QSize minimumSizeHint() const override { return {320, 180}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void redraw();
    void drawFigure(LiveDrive& drive, double resolution);
    [[nodiscard]] bool sharpen();
    void moveCamera(const std::function<void(Viewpoint&)>& move, Gesture gesture);
    void sendKeys();

    Driving* driving_;
    DriveFigure figure_;
    bool software_;
    bool stale_ = true;
    Status drawn_;
    double resolution_ = 1.0;
    std::size_t coarseness_ = 2; ///< Of a moving picture, as a place among the resolutions.
    int slowFrames_ = 0;         ///< In a row; negative for quick ones.
    Refiner refiner_;
    std::optional<QPointF> pointer_;
    QString readout_;
    QPointF dragged_;
    Gesture drag_;
    GestureBurst wheel_;
    std::set<int> keys_;
};

} // namespace beamwright
