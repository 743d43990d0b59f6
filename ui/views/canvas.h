#pragma once

#include "core/photometry/field.h"

#include <QPainter>

#include <optional>
#include <span>

namespace beamwright {

/// Between a view's plane and the pixels of its picture.
struct Mapping {
    Area area;
    QRectF rect{0, 0, 1, 1};

    [[nodiscard]] QPointF toPixels(const glm::dvec2& point) const {
        return {rect.left() + (point.x - area.left) / area.width() * rect.width(),
                rect.top() + (area.top - point.y) / area.height() * rect.height()};
    }

    [[nodiscard]] glm::dvec2 toPlane(const QPointF& pixel) const {
        return {area.left + (pixel.x() - rect.left()) / rect.width() * area.width(),
                area.top - (pixel.y() - rect.top()) / rect.height() * area.height()};
    }
};

/// A line on a view's plane. It has a gap where a point is missing.
using PlaneLine = std::vector<std::optional<glm::dvec2>>;

/// Draws over a picture, in the plane's coordinates, and keeps labels from covering each other.
class Canvas {
public:
    Canvas(QPainter& painter, const Mapping& mapping);

    [[nodiscard]] const Mapping& mapping() const { return mapping_; }
    [[nodiscard]] const Area& area() const { return mapping_.area; }
    [[nodiscard]] QPainter& painter() const { return *painter_; }

    void line(const PlaneLine& points, const QPen& pen) const;

    /// Right across the picture, on whole pixels.
    void verticalLine(double x, const QPen& pen) const;
    void horizontalLine(double y, const QPen& pen) const;

    /// Text on a dark ground, with the side or corner that `alignment` names at `pixel`. Draws nothing, and
    /// returns false, where it would leave the picture or cover another label.
    bool label(const QPointF& pixel, const QString& text, Qt::Alignment alignment = Qt::AlignCenter,
               const QColor& colour = Qt::white);

    /// The same in a corner of the picture.
    bool cornerLabel(Qt::Alignment corner, const QString& text, const QColor& colour = Qt::white);

    /// Rows of right-aligned cells in a corner. The first row is a heading.
    void cornerTable(Qt::Alignment corner, const std::vector<QStringList>& rows);

    /// Keeps later labels off `rect`.
    void reserve(const QRectF& rect) { taken_.push_back(rect); }

    /// Draws the labels, which lie over every line whenever they were placed.
    void finish();

    [[nodiscard]] static QPen faintPen(int alpha = 34) { return {QColor(255, 255, 255, alpha), 1.0}; }

private:
    struct Text {
        QRectF rect;
        QString text;
        Qt::Alignment alignment;
        QColor colour;
    };

    [[nodiscard]] QPointF cornerOf(Qt::Alignment corner) const;
    [[nodiscard]] std::optional<QRectF> claim(const QPointF& pixel, const QSizeF& size,
                                              Qt::Alignment alignment);

    QPainter* painter_;
    Mapping mapping_;
    std::vector<QRectF> taken_;
    std::vector<QRectF> grounds_;
    std::vector<Text> texts_;
};

} // namespace beamwright
