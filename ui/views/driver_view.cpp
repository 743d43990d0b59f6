#include "ui/views/driver_view.h"

#include "core/scene/straight_road.h"
#include "render/viewport.h"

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

Status DriverView::adaptTo(const Viewport& viewport) {
    const std::optional<TrafficPicture>& traffic = input().traffic;
    const Vision& vision = input().settings.vision;
    if (!traffic || !vision.meters()) {
        return {};
    }
    const double time = traffic->fall.time;
    if (std::exchange(adaptedAt_, time) == time) {
        adaptation_.forget(); // While the sequence rests, the eye has all the time it needs.
    }
    return viewport.logAverage().map(
        [&](double luminance) { adaptation_.see(luminance, time, vision.adaptationTime); });
}

NaturalLook DriverView::naturalLook() const {
    // Outside a sequence the exposure is fixed, so that dimming an LED dims the picture.
    const Vision& vision = input().settings.vision;
    const double fixed = stage().greyLevel;
    return lookOf(vision, input().traffic ? adaptation_.greyLevel(vision, fixed) : fixed,
                  {stage().camera.eye, stage().camera.forward});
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
