#pragma once

#include "core/base/units.h"

#include <QColor>
#include <QPolygonF>
#include <QString>

#include <vector>

class QPainter;
class QPalette;

namespace beamwright {

/// Lux against its limit, over a distance or a time. It is painted with lines and text alone, so that it is
/// sharp in print.
struct CurveChart {
    struct Curve {
        QString name; ///< For the legend, if it has one.
        QColor colour;
        QPolygonF lux;
        QPolygonF limits;
        QPolygonF excesses;
    };

    QString title;
    const char* unit = ""; ///< Of x.
    Bounds x;
    std::vector<Curve> curves;

    void paint(QPainter& painter, const QRectF& rect, const QPalette& palette) const;
};

} // namespace beamwright
