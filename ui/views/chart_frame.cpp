#include "ui/views/chart_frame.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <qcustomplot.h>

namespace beamwright {
namespace {

constexpr int rulerWidth = 52;
constexpr int rulerHeight = 21;
constexpr int legendWidth = 56;
constexpr int topMargin = 8;

void setTicks(QCPAxis& axis, Bounds range, const std::vector<Tick>& ticks) {
    auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks) {
        ticker->addTick(tick.position, tick.label);
    }
    axis.setTicker(ticker);
    axis.setRange(range.least, range.most);
}

/// Powers of ten, as many as have room, or the steps between them on a short scale.
void setLogTicks(QCPAxis& axis, const ColourScale& scale, double pixels, double spacing) {
    const double decades = std::log10(scale.highest / scale.lowest);
    const auto every = static_cast<long>(std::ceil(spacing * decades / std::max(pixels, 1.0)));
    std::vector<Tick> ticks;
    for (const double level : roundLevels(scale)) {
        const double exponent = std::log10(level);
        const bool whole = std::abs(exponent - std::round(exponent)) < 0.01;
        if (decades < 2.5 || (whole && std::lround(exponent) % every == 0)) {
            ticks.push_back({level, level, roundText(level)});
        }
    }
    if (ticks.size() < 2) {
        ticks = {{scale.lowest, 0.0, roundText(scale.lowest)}, {scale.highest, 0.0, roundText(scale.highest)}};
    }
    axis.setScaleType(QCPAxis::stLogarithmic);
    setTicks(axis, {scale.lowest * 0.9999, scale.highest * 1.0001}, ticks);
}

void styleAxis(QCPAxis& axis, const QPalette& palette, bool withGrid) {
    const QColor rule = palette.color(QPalette::Mid);
    axis.setBasePen(withGrid ? QPen(rule) : QPen(Qt::NoPen));
    axis.setTickPen(QPen(palette.color(QPalette::PlaceholderText)));
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.setTickLabelPadding(2);
    axis.setTickLabelFont(smallFont());
    axis.setTickLabelColor(palette.color(QPalette::PlaceholderText));
    axis.grid()->setVisible(withGrid);
    axis.grid()->setPen(QPen(rule, 0, Qt::DotLine));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void fixMargins(QCPLayoutElement& element, const QMargins& margins) {
    element.setAutoMargins(QCP::msNone);
    element.setMargins(margins);
}

/// The decades of the legend that the cuts use, so that they fill their plots.
ColourScale scaleOf(const Cuts& cuts, const ColourScale& legend) {
    double least = legend.highest / 100.0;
    for (const CutCurves& curves : cuts.curves) {
        for (const auto* cut : {&curves.horizontal, &curves.vertical}) {
            for (const glm::dvec2& point : *cut) {
                least = std::min(least, std::max(point.y, legend.lowest));
            }
        }
    }
    return {std::max(legend.lowest, std::pow(10.0, std::floor(std::log10(least)))), legend.highest};
}

void setCurve(QCPGraph& graph, const std::vector<glm::dvec2>& points, double floor, const QPen& pen) {
    QVector<QCPGraphData> data;
    for (const glm::dvec2& point : points) {
        data.push_back({point.x, std::max(point.y, floor)});
    }
    graph.data()->set(data, true);
    graph.setPen(pen);
}

} // namespace

ChartFrame::ChartFrame()
    : plot_(std::make_unique<QCustomPlot>()), picture_(plot_->axisRect()),
      legend_(new QCPColorScale(plot_.get())) {
    plot_->setBackground(QBrush(Qt::NoBrush));
    plot_->setAutoAddPlottableToLegend(false);
    QCPLayoutGrid& grid = *plot_->plotLayout();
    grid.setRowSpacing(0);
    grid.setColumnSpacing(0);
    grid.addElement(0, 1, legend_);
    picture_->setMinimumSize(1, 1);
    fixMargins(*picture_, {rulerWidth, topMargin, 0, rulerHeight});

    constexpr int gap = 7;
    constexpr int barWidth = 8;
    legend_->setBarWidth(barWidth);
    // Left to itself, the legend would change its width, and so the picture's, with its labels.
    fixMargins(*legend_->axis()->axisRect(), {});
    fixMargins(*legend_, {gap, topMargin + 20, legendWidth - gap - barWidth, rulerHeight});
}

ChartFrame::~ChartFrame() = default;

void ChartFrame::addCuts() {
    horizontalCut_ = new QCPAxisRect(plot_.get());
    verticalCut_ = new QCPAxisRect(plot_.get());
    QCPLayoutGrid& grid = *plot_->plotLayout();
    grid.insertColumn(1);
    grid.addElement(0, 1, verticalCut_);
    grid.addElement(1, 0, horizontalCut_);
    grid.setColumnStretchFactors({1.0, 0.26, 1.0});
    grid.setRowStretchFactors({1.0, 0.42});
    fixMargins(*horizontalCut_, {rulerWidth, 4, 0, 10});
    fixMargins(*verticalCut_, {8, topMargin, 10, rulerHeight});
    for (QCPAxisRect* cut : {horizontalCut_, verticalCut_}) {
        cut->setMinimumSize(1, 1);
        for (QCPAxis* axis : cut->axes()) {
            axis->grid()->setLayer("grid");
        }
    }
}

void ChartFrame::removeCuts() {
    plot_->clearGraphs();
    plot_->plotLayout()->remove(std::exchange(horizontalCut_, nullptr));
    plot_->plotLayout()->remove(std::exchange(verticalCut_, nullptr));
    plot_->plotLayout()->simplify();
}

QRect ChartFrame::layOut(QSize size, bool withCuts) {
    if (withCuts && !horizontalCut_) {
        addCuts();
    } else if (!withCuts && horizontalCut_) {
        removeCuts();
    }
    size_ = size;
    plot_->setViewport({{0, 0}, size});
    for (const auto phase :
         {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins, QCPLayoutElement::upLayout}) {
        plot_->plotLayout()->update(phase);
    }
    return picture_->rect();
}

void ChartFrame::setLegend(const Legend& legend) {
    if (colours_ != legend.colours) {
        colours_ = legend.colours;
        QCPColorGradient gradient;
        for (std::size_t i = 0; i < colours_.size(); ++i) {
            gradient.setColorStopAt(static_cast<double>(i) / static_cast<double>(colours_.size() - 1),
                                    QColor(colours_[i]));
        }
        legend_->setGradient(gradient);
    }
    legend_->setDataScaleType(legend.linear ? QCPAxis::stLinear : QCPAxis::stLogarithmic);
    if (!legend.linear) {
        setLogTicks(*legend_->axis(), legend.scale, legend_->rect().height(), 16.0);
        return;
    }
    const Bounds range{legend.scale.lowest, legend.scale.highest};
    std::vector<Tick> ticks = evenTicks(range, legend_->rect().height(), {.spacing = 28.0});
    for (Tick& tick : ticks) {
        tick.label = (tick.value > 0.0 ? "+" : "") + roundText(tick.value);
    }
    setTicks(*legend_->axis(), range, ticks);
}

void ChartFrame::setCuts(const Content& content, const QPalette& palette) {
    const Area& area = content.area;
    const ColourScale scale = scaleOf(content.cuts, content.legend.scale);
    plot_->clearGraphs();
    for (const CutCurves& curves : content.cuts.curves) {
        const QPen pen = curves.pen.value_or(QPen(palette.color(QPalette::Highlight), 1.0));
        setCurve(
            *plot_->addGraph(horizontalCut_->axis(QCPAxis::atBottom), horizontalCut_->axis(QCPAxis::atLeft)),
            curves.horizontal, scale.lowest, pen);
        setCurve(*plot_->addGraph(verticalCut_->axis(QCPAxis::atLeft), verticalCut_->axis(QCPAxis::atBottom)),
                 curves.vertical, scale.lowest, pen);
    }
    QCPAxis& across = *horizontalCut_->axis(QCPAxis::atBottom);
    QCPAxis& up = *verticalCut_->axis(QCPAxis::atLeft);
    setTicks(across, {area.left, area.right}, content.rulers.across);
    setTicks(up, {area.bottom, area.top}, content.rulers.up);
    setLogTicks(*horizontalCut_->axis(QCPAxis::atLeft), scale, horizontalCut_->height(), 16.0);
    setLogTicks(*verticalCut_->axis(QCPAxis::atBottom), scale, verticalCut_->width(), 32.0);
    for (const QCPAxisRect* cut : {horizontalCut_, verticalCut_}) {
        styleAxis(*cut->axis(QCPAxis::atBottom), palette, true);
        styleAxis(*cut->axis(QCPAxis::atLeft), palette, true);
    }
    across.setTickLabels(false);
    up.setTickLabels(false);
}

void ChartFrame::paint(QPaintDevice& device, const QPalette& palette, const Content& content,
                       const std::function<void(QPainter&)>& paintPicture) {
    const Area& area = content.area;
    setTicks(*plot_->xAxis, {area.left, area.right}, content.rulers.across);
    setTicks(*plot_->yAxis, {area.bottom, area.top}, content.rulers.up);
    setLegend(content.legend);
    for (QCPAxis* axis : legend_->axis()->axisRect()->axes()) {
        styleAxis(*axis, palette, false);
    }
    styleAxis(*plot_->xAxis, palette, false);
    styleAxis(*plot_->yAxis, palette, false);
    if (horizontalCut_) {
        setCuts(content, palette);
    }

    QCPPainter painter(&device);
    painter.save();
    paintPicture(painter);
    painter.restore();
    plot_->toPainter(&painter, size_.width(), size_.height());
    painter.setFont(smallFont());
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(QRect(legend_->rect().left(), topMargin - 2, legendWidth, 16), Qt::AlignLeft,
                     content.legend.unit);
    if (horizontalCut_) {
        const QRect corner(QPoint(verticalCut_->left(), horizontalCut_->top()),
                           QPoint(size_.width() - 4, size_.height() - 4));
        painter.drawText(
            corner, Qt::AlignCenter,
            QObject::tr("Cuts in %1 through\n%2").arg(content.legend.unit, placeText(content.cuts.crossing)));
    }
}

} // namespace beamwright
