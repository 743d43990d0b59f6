#pragma once

#include "ui/compare/compared_beams.h"
#include "ui/compare/comparison_figure.h"
#include "ui/document/workbench.h"
#include "ui/views/refiner.h"

#include <QWidget>

namespace beamwright {

/// The comparison in the window. Whatever is done in one pane holds for all.
class CompareWidget : public QWidget {
    Q_OBJECT

public:
    CompareWidget(Workbench& workbench, ComparedBeams& beams, const Result<Renderer>& renderer);

    [[nodiscard]] const ComparisonFigure& figure() const { return figure_; }
    /// The beam that is held against the first.
    void setOther(std::size_t beam);
    void fit();
    /// About the middle. A factor above 1 zooms in.
    void zoom(double factor);
    [[nodiscard]] Result<QImage> snapshot();

    [[nodiscard]] QSize minimumSizeHint() const override { return {320, 200}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        QPointF start;
        Area area;
        bool ofWipe = false;
        bool moved = false;
    };

    /// Hands the newest beams to the figure.
    [[nodiscard]] Status prepare();
    /// The one that holds the pixel, or else the first. Null before anything is painted.
    [[nodiscard]] const ComparisonFigure::Pane* paneAt(const QPointF& pixel) const;
    [[nodiscard]] std::optional<Spot> spotAt(const QPointF& pixel) const;
    [[nodiscard]] bool isOnWipe(const QPointF& pixel) const;
    [[nodiscard]] CompareMode mode() const { return workbench_->document().project().comparison.mode; }
    void showArea(const std::optional<Area>& area);
    void zoomAbout(const QPointF& pixel, double factor);
    void moveCuts(const Spot& spot);
    void flipTo(std::size_t beam);

    Workbench* workbench_;
    ComparedBeams* beams_;
    ComparisonFigure figure_;
    std::size_t other_ = 1;
    std::vector<BeamChoice> fittedTo_;
    std::optional<Area> moved_; ///< Where the user has zoomed or panned to, if anywhere.
    std::optional<Spot> pointer_;
    std::optional<Drag> drag_;
    Refiner refiner_;
};

} // namespace beamwright
