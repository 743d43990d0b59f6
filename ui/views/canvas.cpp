#include "ui/views/canvas.h"

#include "ui/widgets/theme.h"

#include <algorithm>

namespace beamwright {

Canvas::Canvas(QPainter& painter, const Mapping& mapping) : painter_(&painter), mapping_(mapping) {
    painter.setClipRect(mapping.rect);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
}

void Canvas::line(const PlaneLine& points, const QPen& pen) const {
    painter_->setPen(pen);
    QPolygonF run;
    const auto flush = [&] {
        painter_->drawPolyline(run);
        run.clear();
    };
    for (const auto& point : points) {
        if (point) {
            run << mapping_.toPixels(*point);
        } else {
            flush();
        }
    }
    flush();
}

void Canvas::verticalLine(double x, const QPen& pen) const {
    const double pixel = std::floor(mapping_.toPixels({x, 0.0}).x()) + 0.5;
    painter_->setPen(pen);
    painter_->drawLine(QLineF(pixel, mapping_.rect.top(), pixel, mapping_.rect.bottom()));
}

void Canvas::horizontalLine(double y, const QPen& pen) const {
    const double pixel = std::floor(mapping_.toPixels({0.0, y}).y()) + 0.5;
    painter_->setPen(pen);
    painter_->drawLine(QLineF(mapping_.rect.left(), pixel, mapping_.rect.right(), pixel));
}

std::optional<QRectF> Canvas::claim(const QPointF& pixel, const QSizeF& size, Qt::Alignment alignment) {
    const auto share = [&](Qt::AlignmentFlag start, Qt::AlignmentFlag end) {
        return 0.5 - (alignment.testFlag(start) ? 0.5 : 0.0) + (alignment.testFlag(end) ? 0.5 : 0.0);
    };
    const QRectF rect(QPointF(std::round(pixel.x() - size.width() * share(Qt::AlignLeft, Qt::AlignRight)),
                              std::round(pixel.y() - size.height() * share(Qt::AlignTop, Qt::AlignBottom))),
                      size);
    const QRectF withMargin = rect.adjusted(-1, -1, 1, 1);
    if (!mapping_.rect.contains(withMargin) ||
        std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(withMargin); })) {
        return std::nullopt;
    }
    taken_.push_back(rect);
    grounds_.push_back(rect);
    return rect;
}

bool Canvas::label(const QPointF& pixel, const QString& text, Qt::Alignment alignment, const QColor& colour) {
    const QFontMetrics metrics = painter_->fontMetrics();
    const auto rect =
        claim(pixel, QSizeF(metrics.horizontalAdvance(text) + 8, metrics.height() + 1), alignment);
    if (rect) {
        texts_.push_back({*rect, text, Qt::AlignCenter, colour});
    }
    return rect.has_value();
}

QPointF Canvas::cornerOf(Qt::Alignment corner) const {
    const QRectF inner = mapping_.rect.adjusted(5, 5, -5, -5);
    return {corner.testFlag(Qt::AlignLeft) ? inner.left() : inner.right(),
            corner.testFlag(Qt::AlignTop) ? inner.top() : inner.bottom()};
}

bool Canvas::cornerLabel(Qt::Alignment corner, const QString& text, const QColor& colour) {
    const int room = static_cast<int>(mapping_.rect.width()) - 20;
    return label(cornerOf(corner), painter_->fontMetrics().elidedText(text, Qt::ElideRight, room), corner,
                 colour);
}

void Canvas::cornerTable(Qt::Alignment corner, const std::vector<QStringList>& rows) {
    const QFontMetrics metrics = painter_->fontMetrics();
    constexpr double gap = 8.0;
    std::vector<double> edges{0.0};
    for (int column = 0; column < rows.front().size(); ++column) {
        int widest = 0;
        for (const QStringList& row : rows) {
            widest = std::max(widest, metrics.horizontalAdvance(row[column]));
        }
        edges.push_back(edges.back() + gap + widest);
    }
    const double height = metrics.height();
    const auto rect =
        claim(cornerOf(corner), {edges.back() + gap, height * static_cast<double>(rows.size()) + 6}, corner);
    for (int row = 0; rect && row < std::ssize(rows); ++row) {
        for (int column = 0; column < rows[row].size(); ++column) {
            const QRectF cell(rect->left() + edges[column], rect->top() + 3 + row * height,
                              edges[column + 1] - edges[column], height);
            const bool heading = row == 0 || column == 0;
            texts_.push_back(
                {cell, rows[row][column], Qt::AlignRight, heading ? QColor(0xB4BBC5) : QColor(Qt::white)});
        }
    }
}

void Canvas::finish() {
    painter_->setPen(Qt::NoPen);
    painter_->setBrush(QColor(8, 9, 12, 175));
    for (const QRectF& ground : grounds_) {
        painter_->drawRoundedRect(ground, 3, 3);
    }
    for (const auto& [rect, text, alignment, colour] : texts_) {
        painter_->setPen(colour);
        painter_->drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter), text);
    }
}

} // namespace beamwright
