#include "ui/views/driver_view.h"

#include "core/scene/straight_road.h"
#include "ui/views/lamp_glows.h"

namespace beamwright {

Result<Rendering> DriverView::draw(const Area& area, PixelSize size) {
    Result<Rendering> rendering = RoadView::draw(area, size);
    samples_ = rendering ? 1 : samplesPerPixel;
    return rendering;
}

Result<Field> DriverView::measured(const Area& area, PixelSize size) {
    samples_ = samplesPerPixel; // The viewport no longer holds the picture.
    return RoadView::measured(area, size);
}

std::optional<QImage> DriverView::refine() {
    if (samples_ >= samplesPerPixel) {
        return std::nullopt;
    }
    const Result<QImage> picture = smoothed(samples_++);
    return picture ? std::optional(*picture) : std::nullopt;
}

void DriverView::annotate(Canvas& canvas) const {
    if (const std::optional<TrafficPicture>& traffic = input().traffic) {
        drawLampGlows(canvas, *stage().scene, stage().camera,
                      lampsSeenFrom(stage().camera.eye, traffic->surroundings.users));
    }
}

void DriverView::drawGrid(Canvas& canvas, const Rulers& /*rulers*/) const {
    for (const int distance : {10, 15, 25, 50, 100, 200}) {
        const auto seen = [&](double y) { return project(stage().camera, {distance, y, 0.0}); };
        const auto right = seen(straight_road::rightEdge - 1.0);
        canvas.line({seen(straight_road::leftEdge + 1.0), right}, QPen(QColor(120, 200, 255, 150), 1.0));
        if (right) {
            canvas.label(canvas.mapping().toPixels(*right) + QPointF(3, 0), QString("%1 m").arg(distance),
                         Qt::AlignLeft);
        }
    }
}

} // namespace beamwright
