#include "ui/views/curve_chart.h"

#include "ui/views/ticks.h"
#include "ui/views/traffic_picture.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// Between a chart's values and its pixels. Lux is logarithmic.
struct ChartAxes {
    QRectF rect;
    Bounds x;
    Bounds decades;

    [[nodiscard]] QPointF pixelOf(const QPointF& point) const {
        const double decade = std::clamp(std::log10(std::max(point.y(), 1e-12)), decades.least, decades.most);
        return {rect.left() + (point.x() - x.least) / x.length() * rect.width(),
                rect.bottom() - (decade - decades.least) / decades.length() * rect.height()};
    }

    [[nodiscard]] QPolygonF pixelsOf(QPolygonF points) const {
        std::ranges::transform(points, points.begin(), [&](const QPointF& point) { return pixelOf(point); });
        return points;
    }
};

Bounds decadesOf(const std::vector<CurveChart::Curve>& curves) {
    Bounds lux{0.3, 3.0};
    for (const CurveChart::Curve& curve : curves) {
        for (const QPointF& point : curve.limits + curve.lux) {
            lux.most = std::max(lux.most, point.y());
        }
    }
    return {std::log10(lux.least / 10.0), std::log10(1.6 * lux.most)};
}

void paintGrid(QPainter& painter, const ChartAxes& axes, const QPalette& palette, const char* unit) {
    const auto rule = [&](const QLineF& line, const QRectF& room, int alignment, const QString& label) {
        painter.setPen(QPen(palette.color(QPalette::Mid), 0.6));
        painter.drawLine(line);
        painter.setPen(palette.color(QPalette::PlaceholderText));
        painter.drawText(room, alignment, label);
    };
    const QRectF& rect = axes.rect;
    for (int power = static_cast<int>(std::ceil(axes.decades.least)); power <= axes.decades.most; ++power) {
        const double y = axes.pixelOf({0.0, std::pow(10.0, power)}).y();
        rule({rect.left(), y, rect.right(), y}, {rect.left() - 50, y - 8, 45, 16},
             Qt::AlignRight | Qt::AlignVCenter, roundText(std::pow(10.0, power)) + " lx");
    }
    for (const Tick& tick : evenTicks(axes.x, rect.width(), {.unit = unit, .spacing = 44.0})) {
        const double x = axes.pixelOf({tick.position, 1.0}).x();
        rule({x, rect.top(), x, rect.bottom()}, {x - 30, rect.bottom() + 2, 60, 16}, Qt::AlignCenter,
             tick.label);
    }
    painter.setPen(QPen(palette.color(QPalette::Mid), 1.0));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect);
}

void paintCurve(QPainter& painter, const ChartAxes& axes, const CurveChart::Curve& curve,
                const QColor& colour) {
    painter.setPen(QPen(colour, 1.0, Qt::DashLine));
    painter.drawPolyline(axes.pixelsOf(curve.limits));
    painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(axes.pixelsOf(curve.lux));
    painter.setPen(Qt::NoPen);
    painter.setBrush(overLimitColour.darker(112));
    QPointF last(-100, -100);
    for (const QPointF& pixel : axes.pixelsOf(curve.excesses)) {
        if ((pixel - last).manhattanLength() >= 7.0) {
            painter.drawPolygon(QPolygonF({{-3.5, 3.0}, {3.5, 3.0}, {0.0, -3.5}}).translated(pixel));
            last = pixel;
        }
    }
}

} // namespace

void CurveChart::paint(QPainter& painter, const QRectF& rect, const QPalette& palette) const {
    const ChartAxes axes{
        rect.adjusted(46, 24, -20, -22), {x.least, std::max(x.most, x.least + 1e-3)}, decadesOf(curves)};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
    paintGrid(painter, axes, palette, unit);

    const QFontMetrics metrics = painter.fontMetrics();
    QRectF header(axes.rect.left(), rect.top() + 4, rect.right() - axes.rect.left() - 2, 16);
    const auto addToHeader = [&](const QString& text, const QColor& colour) {
        painter.setPen(colour);
        if (header.width() > 30.0) {
            painter.drawText(header, Qt::AlignLeft | Qt::AlignVCenter,
                             metrics.elidedText(text, Qt::ElideRight, static_cast<int>(header.width())));
        }
        header.setLeft(header.left() + metrics.horizontalAdvance(text) + 14);
    };
    addToHeader(title, palette.color(QPalette::Text));
    for (const Curve& curve : curves) {
        const QColor colour = isDark(palette) ? curve.colour : curve.colour.darker(160);
        paintCurve(painter, axes, curve, colour);
        if (!curve.name.isEmpty()) {
            addToHeader("— " + curve.name, colour);
        }
    }
}

} // namespace beamwright
