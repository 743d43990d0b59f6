#pragma once

#include "ui/compare/contrast_view.h"
#include "ui/views/figure.h"

namespace beamwright {

/// Compared beams in one view and mode, with one area and one colour scale. It is no widget, so the window and
/// the command line draw the same.
class ComparisonFigure {
public:
    /// A figure and where it was last painted.
    struct Pane {
        Figure* figure = nullptr;
        QRect rect;
        std::optional<std::size_t> beam; ///< Nothing for a picture of several.
    };

    explicit ComparisonFigure(Result<Renderer> renderer) : renderer_(std::move(renderer)) {}

    /// There must be a beam. Modes of two hold beam `other` against the first.
    void show(std::vector<ShownBeam> beams, const ViewSettings& settings, ViewKind view, CompareMode mode,
              std::size_t other);
    /// Shows at least this area. With nothing, the next painting fits all beams.
    void setArea(const std::optional<Area>& area) { area_ = area; }
    /// Where the wipe stands, 0 to 1 from the picture's left.
    void setWipe(double share) { wipe_ = std::clamp(share, 0.0, 1.0); }
    /// The beam that flipping shows.
    void setFlipped(std::size_t beam) { flipped_ = beam; }

    /// Every pane marks `pointer` and gives its own value there. Fails if one has no picture.
    Status paint(QPaintDevice& device, QSize size, const QPalette& palette, const std::vector<Probe>& probes,
                 const std::optional<Spot>& pointer = {});
    /// Improves the pictures by a step. Returns false when they are as good as they get.
    bool refine();
    [[nodiscard]] Result<QImage> snapshot(QSize size, double pixelRatio, const QPalette& palette,
                                          const std::vector<Probe>& probes);

    /// As last painted.
    [[nodiscard]] const std::vector<Pane>& panes() const { return panes_; }
    /// The x of the wipe's edge, if there is one.
    [[nodiscard]] std::optional<double> wipeEdge() const;

private:
    [[nodiscard]] bool isContrast() const { return mode_ >= CompareMode::Difference; }
    [[nodiscard]] Area fittingArea() const;
    void layOut(QSize size);
    [[nodiscard]] Marks marksOf(const Pane& pane, const std::vector<Probe>& probes,
                                const std::optional<Spot>& pointer) const;
    void paintWipe(QPainter& painter, double edge) const;

    Result<Renderer> renderer_;
    std::vector<ShownBeam> beams_;
    std::vector<std::unique_ptr<Figure>> figures_;
    std::unique_ptr<Figure> contrast_;
    std::vector<Pane> panes_;
    CompareMode mode_ = CompareMode::SideBySide;
    std::size_t other_ = 0;
    std::size_t flipped_ = 0;
    double wipe_ = 0.5;
    std::optional<Area> area_;
};

} // namespace beamwright
