#pragma once

#include "ui/document/workbench.h"
#include "ui/views/figure.h"
#include "ui/views/refiner.h"

#include <QWidget>

namespace beamwright {

/// A figure in the window, with the pointer and key handling that all views share. It draws only when painted,
/// so a hidden or idle view costs nothing.
class ViewWidget : public QWidget {
    Q_OBJECT

public:
    ViewWidget(Workbench& workbench, std::unique_ptr<View> view);

    [[nodiscard]] Figure& figure();

    void fit();
    /// About the middle. A factor above 1 zooms in.
    void zoom(double factor);
    void setCombiner(Combiner combiner);

    /// The figure as it is shown, with the beam named in it.
    [[nodiscard]] Result<QImage> snapshot();

    [[nodiscard]] QSize minimumSizeHint() const override { return {220, 130}; }
    [[nodiscard]] QSize sizeHint() const override { return {640, 360}; }

    /// The spot at a pixel, rounded to what the window shows of it.
    [[nodiscard]] std::optional<Spot> spotAt(const QPointF& pixel) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        QPointF start;
        Area area;
        Qt::Orientations cuts; ///< Those grabbed; none when panning.
        Gesture gesture;
        std::optional<Sighting> user; ///< Grabbed in the bird view.
        bool moved = false;
    };

    void documentChanged();
    void zoomAbout(const QPointF& pixel, double factor);
    void pan(const Area& from, const QPointF& pixels);
    void showArea(const Area& area);
    void dragTo(const Drag& drag, const QPointF& pixel);
    [[nodiscard]] Qt::Orientations cutsAt(const QPointF& pixel) const;
    [[nodiscard]] std::optional<Sighting> userAt(const QPointF& pixel) const;
    void dragUser(const Drag& drag, const Sighting& user, const QPointF& pixel);
    [[nodiscard]] Marks marks() const;

    Workbench* workbench_;
    Figure figure_;
    Combiner combiner_ = Combiner::Automatic;
    std::optional<Area> moved_; ///< Where the user has zoomed or panned to, if anywhere.
    std::string subject_;       ///< What the view was fitted to.
    std::optional<Drag> drag_;
    Refiner refiner_;
};

} // namespace beamwright
