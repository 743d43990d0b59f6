#include "ui/views/wall_view.h"

#include "ui/widgets/wording.h"

#include <QObject>

namespace beamwright {

WallView::WallView(const Result<Renderer>& renderer)
    : SceneView(ViewKind::Wall, wallStage(ViewSettings().wallDistance), renderer) {}

void WallView::inputChanged(const ViewInput& before) {
    if (before.settings.wallDistance != input().settings.wallDistance) {
        setStage(wallStage(input().settings.wallDistance));
    }
}

QString WallView::caption() const {
    return QObject::tr("%1 at %2 m").arg(quantityText(), roundText(distance()));
}

Rulers WallView::rulers(const Mapping& mapping) const {
    const Bounds across{mapping.area.left, mapping.area.right};
    const Bounds up{mapping.area.bottom, mapping.area.top};
    if (input().settings.wallGrid == WallGrid::Metric) {
        return {evenTicks(across, mapping.rect.width(), {" m", "L", "R"}),
                evenTicks(up, mapping.rect.height(), {.unit = " m", .spacing = 34.0})};
    }
    const glm::dvec3 origin = input().lampCentre();
    const double range = std::max(distance() - origin.x, 0.1);
    return {tangentTicks(across, mapping.rect.width(), horizontalAngles, -origin.y, range),
            tangentTicks(up, mapping.rect.height(), verticalAngles, origin.z, range)};
}

void WallView::drawGrid(Canvas& canvas, const Rulers& rulers) const {
    if (input().settings.wallGrid == WallGrid::Metric) {
        View::drawGrid(canvas, rulers);
    } else {
        drawAngleGrid(canvas, rulers, input().lampCentre());
    }
}

void WallView::annotate(Canvas& canvas) const {
    const QColor red(0xFF5A52);
    const QRectF& rect = canvas.mapping().rect;
    for (const Side side : sidesOf(input().lamps)) {
        const glm::dvec3& lamp = input().lampPositions[side];
        canvas.verticalLine(-lamp.y, QPen(red, 1.0));
        canvas.horizontalLine(lamp.z, QPen(red, 1.0));
        const double x = canvas.mapping().toPixels({-lamp.y, 0.0}).x();
        canvas.label({x, rect.bottom() - 5}, side == Side::Left ? QObject::tr("left") : QObject::tr("right"),
                     Qt::AlignBottom, red.lighter(125));
    }
    canvas.horizontalLine(0.0, QPen(QColor(110, 125, 150), 1.0, Qt::DashLine));
    canvas.label({rect.right() - 5, canvas.mapping().toPixels({0.0, 0.0}).y()}, QObject::tr("ground"),
                 Qt::AlignRight);
}

std::optional<glm::dvec2> WallView::placeOf(const Spot& spot) const {
    const auto* sensor = std::get_if<Sensor>(&spot);
    if (!sensor || std::abs(sensor->position.x - distance()) > 1e-3) {
        return std::nullopt;
    }
    return project(stage().camera, sensor->position);
}

std::optional<glm::dvec2> WallView::landing(const Pose& layer, Direction direction) const {
    const Ray ray{layer.position, layer.parentFromLocal * unitVector(direction)};
    if (ray.direction.x < 0.01 || ray.origin.x >= distance()) {
        return std::nullopt;
    }
    return project(stage().camera, ray.at((distance() - ray.origin.x) / ray.direction.x));
}

} // namespace beamwright
