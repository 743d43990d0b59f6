#include "ui/views/bird_view.h"

#include "core/photometry/footprint.h"
#include "ui/views/traffic_marks.h"
#include "ui/widgets/wording.h"

#include <QObject>

#include <algorithm>

namespace beamwright {

void BirdView::inputChanged(const ViewInput& before) {
    RoadView::inputChanged(before);
    // Range and width are figures of the straight, level road.
    if (!input().traffic &&
        (before.traffic || before.lighting.inSpace != beam() || before.settings.roadQuantity != quantity())) {
        reach_ = reachOnRoad(beam(), quantity());
    }
}

Area BirdView::fittingArea() const {
    if (const std::optional<TrafficPicture>& traffic = input().traffic) {
        const bool straight = !traffic->surroundings.route &&
                              std::ranges::all_of(traffic->surroundings.road, [](const RoadSection& section) {
                                  return section.radius == 0.0;
                              });
        return straight ? Area{-15.0, 320.0, -18.0, 22.0} : Area{-12.0, 260.0, -75.0, 75.0};
    }
    const Reach& widest = reach_.front();
    if (widest.range.value <= 0.0) {
        return standardArea();
    }
    const double length = std::max(1.22 * widest.range.value, 20.0);
    const double halfWidth = std::max(0.72 * widest.width.value, 9.0);
    return {-0.05 * length, length, -halfWidth, halfWidth};
}

Rulers BirdView::rulers(const Mapping& mapping) const {
    const Area& area = mapping.area;
    return {evenTicks({area.left, area.right}, mapping.rect.width(), {.unit = " m", .spacing = 56.0}),
            evenTicks({area.bottom, area.top}, mapping.rect.height(), {" m", "R", "L", 30.0})};
}

std::vector<PlaneLine> BirdView::outlineOf(const Pose& layer, const Distribution& light) const {
    const std::optional<Extent> extent = halfPeakExtent(light);

    if (!extent || layer.toParent({Degrees{extent->h.middle()}, Degrees{extent->v.middle()}}).v.value < 0.0) {
        return RoadView::outlineOf(layer, light);
    }
    // Light that passes over the road has no patch on it, so show the sector that it fills.
    const auto edge = [&](double h) { return landing(layer, {Degrees{h}, Degrees{extent->v.most}}); };
    return {{edge(extent->h.least), project(stage().camera, layer.position), edge(extent->h.most)}};
}

void BirdView::annotate(Canvas& canvas) const {
    std::vector<QStringList> rows{{"", QObject::tr("range"), QObject::tr("width")}};
    for (const auto& [threshold, range, width] : reach_) {
        const auto metres = [](Metres length) {
            return length.value > 0.0 ? fixedText(length.value, 1) + " m" : "–";
        };
        rows.push_back({roundText(threshold.value) + " lx", metres(range), metres(width)});
    }
    if (const std::optional<TrafficPicture>& traffic = input().traffic) {
        drawTrafficFromAbove(canvas, *traffic);
    } else {
        canvas.cornerTable(Qt::AlignTop | Qt::AlignRight, rows);
    }

    const Mapping& mapping = canvas.mapping();
    const QRectF car(mapping.toPixels({-4.5, 0.9}), mapping.toPixels({0.0, -0.9}));
    canvas.painter().setPen(Qt::NoPen);
    canvas.painter().setBrush(QColor(0xC8CED8));
    canvas.painter().drawRoundedRect(car, 30, 60, Qt::RelativeSize);
}

} // namespace beamwright
