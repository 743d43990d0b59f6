#pragma once

#include "core/lamp/level_edits.h"

#include <QMargins>
#include <QPalette>
#include <QRectF>

class QPainter;

namespace beamwright {

/// One lamp's pixel module.
struct LampRaster {
    Side side = Side::Left;
    PixelRun run;
};

/// What a RasterView shows: the same raster of one lamp or of both.
struct RasterScene {
    std::vector<LampRaster> lamps;
    const DesignLevels& levels;
    const Selection& selection;
};

/// A part of a raster on a rectangle, with degrees as long across as up. From afar it is a picture of the
/// lamps' mean, and from close by each pixel is a cell as in the LED matrix.
class RasterView {
public:
    /// For the scales.
    static constexpr QMargins margins{56, 7, 16, 18};

    /// Shows all of it.
    void fit(const Raster& raster, QSize size);
    /// Keeps the middle and the zoom, unless the raster is another or all of it was shown.
    void follow(const Raster& raster, QSize size);

    /// What lies at `about` stays there.
    void zoom(double factor, const QPointF& about);
    void zoomToCells(const QPointF& about);
    void pan(const QPointF& by);

    [[nodiscard]] bool showsCells() const;
    [[nodiscard]] double pointsPerDegree() const { return scale_; }
    [[nodiscard]] QRectF room() const { return QRectF({}, size_).marginsRemoved(margins); }

    [[nodiscard]] Direction directionAt(const QPointF& point) const;
    [[nodiscard]] QPointF pointOf(Direction direction) const;
    [[nodiscard]] Window pixelsBetween(const QPointF& first, const QPointF& second) const;
    [[nodiscard]] QRectF rectOf(const Window& pixels) const;

    /// `density` is the picture's samples per point.
    void paint(QPainter& painter, const QPalette& palette, const RasterScene& scene, double density) const;

private:
    [[nodiscard]] double fittingScale() const;
    [[nodiscard]] double cellScale() const;
    void keepInView();
    void paintPicture(QPainter& painter, const RasterScene& scene, double density) const;
    void paintCells(QPainter& painter, const QPalette& palette, const RasterScene& scene) const;
    void paintScales(QPainter& painter, const QPalette& palette) const;

    Raster raster_;
    QSize size_;
    Direction middle_;
    double scale_ = 0.0;
};

} // namespace beamwright
