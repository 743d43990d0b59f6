#pragma once

#include "ui/views/view.h"

#include <QPalette>

class QCPAxisRect;
class QCPColorScale;
class QCustomPlot;

namespace beamwright {

/// What surrounds a view's picture: rulers, legend and cuts. The only user of QCustomPlot, whose header is
/// heavy.
class ChartFrame {
public:
    ChartFrame();
    ChartFrame(const ChartFrame&) = delete;
    ChartFrame& operator=(const ChartFrame&) = delete;
    ~ChartFrame();

    /// Divides `size` and returns the part for the picture.
    [[nodiscard]] QRect layOut(QSize size, bool withCuts);

    struct Content {
        Area area;
        Rulers rulers;
        Legend legend;
        Cuts cuts; ///< Drawn on the legend's scale, if `layOut` made room for them.
    };

    /// Draws everything around the picture, as last laid out. The picture comes first and with the same
    /// painter, since a second one would start a recording afresh.
    void paint(QPaintDevice& device, const QPalette& palette, const Content& content,
               const std::function<void(QPainter&)>& paintPicture);

private:
    void addCuts();
    void removeCuts();
    void setLegend(const Legend& legend);
    void setCuts(const Content& content, const QPalette& palette);

    std::unique_ptr<QCustomPlot> plot_;
    QCPAxisRect* picture_;
    QCPColorScale* legend_;
    QCPAxisRect* horizontalCut_ = nullptr;
    QCPAxisRect* verticalCut_ = nullptr;
    ColourTable colours_{};
    QSize size_;
};

} // namespace beamwright
