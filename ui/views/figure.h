#pragma once

#include "ui/views/chart_frame.h"
#include "ui/views/marks.h"

namespace beamwright {

/// `size` large at `pixelRatio` device pixels each.
[[nodiscard]] Result<QImage> blankImage(QSize size, double pixelRatio);

/// Fills the place of a picture with the reason why there is none.
void paintNotice(QPainter& painter, const QRect& rect, const QPalette& palette, const QString& text);

/// A view with its rulers, legend and marks, on any paint device. It keeps its picture until the view's input,
/// the area or the size changes.
class Figure {
public:
    explicit Figure(std::unique_ptr<View> view) : view_(std::move(view)) {}

    [[nodiscard]] View& view() const { return *view_; }
    void setInput(ViewInput input);

    /// Shows at least this area. With nothing, the next painting fits the beam.
    void setArea(const std::optional<Area>& area) { wanted_ = area; }

    /// Gives the picture more pixels than the device asks for, as print needs.
    void setLeastPixelRatio(double ratio) { leastPixelRatio_ = ratio; }
    /// For a view that has changed in a way that its input does not show.
    void invalidate() { rendered_.reset(); }
    /// As last painted.
    [[nodiscard]] const Mapping& mapping() const { return mapping_; }

    /// Fails if there is no picture, after painting the reason in its place.
    Status paint(QPaintDevice& device, QSize size, const QPalette& palette, const Marks& marks);

    /// Improves the picture by a step. Returns false when it is as good as it gets.
    bool refine();

    /// Paints it as good as it gets.
    Status paintFinished(QPaintDevice& device, QSize size, const QPalette& palette, const Marks& marks);

    /// The finished figure, `size` large at `pixelRatio` device pixels each.
    [[nodiscard]] Result<QImage> snapshot(QSize size, double pixelRatio, const QPalette& palette,
                                          const Marks& marks);

private:
    void updatePicture(PixelSize size);
    void drawOver(QPainter& painter, const Rulers& rulers, const Marks& marks) const;

    std::unique_ptr<View> view_;
    ChartFrame frame_;
    std::optional<Area> wanted_;
    double leastPixelRatio_ = 0.0;
    Mapping mapping_;
    Result<Rendering> rendering_;
    std::optional<std::pair<Area, PixelSize>> rendered_; ///< What `rendering_` shows, if it still holds.
};

} // namespace beamwright
