#include "ui/views/navigation.h"

#include <QKeyEvent>
#include <QWheelEvent>

#include <cmath>

namespace beamwright {
namespace {

double roundedTo(double value, double perUnit) {
    return std::round(value * perUnit) / perUnit + 0.0;
}

} // namespace

std::optional<Spot> spotUnder(const Figure& figure, const QPointF& pixel) {
    const Mapping& mapping = figure.mapping();
    if (!mapping.rect.contains(pixel)) {
        return std::nullopt;
    }
    std::optional<Spot> spot = figure.view().spotAt(mapping.toPlane(pixel + QPointF(0.5, 0.5)));
    if (auto* sensor = spot ? std::get_if<Sensor>(&*spot) : nullptr) {
        const glm::dvec3 at = sensor->position;
        const double steps = figure.view().kind() == ViewKind::Wall ? 1000.0 : 100.0;
        sensor->position = {roundedTo(at.x, steps), roundedTo(at.y, steps), roundedTo(at.z, steps)};
    } else if (auto* direction = spot ? std::get_if<Direction>(&*spot) : nullptr) {
        *direction = {Degrees{roundedTo(direction->h.value, 100)}, Degrees{roundedTo(direction->v.value, 100)}};
    }
    return spot;
}

Area zoomedAbout(const Figure& figure, const Area& area, const QPointF& pixel, double factor) {
    const double relative = area.width() / factor / figure.view().standardArea().width();
    if ((factor > 1.0 && relative < 1e-3) || (factor < 1.0 && relative > 8.0)) {
        return area;
    }
    const glm::dvec2 fixed = figure.mapping().toPlane(pixel);
    const auto toward = [&](double edge, double centre) { return centre + (edge - centre) / factor; };
    return {toward(area.left, fixed.x), toward(area.right, fixed.x), toward(area.bottom, fixed.y),
            toward(area.top, fixed.y)};
}

Area pannedBy(const Figure& figure, const Area& area, const QPointF& pixels) {
    const glm::dvec2 shift = figure.mapping().toPlane({0, 0}) - figure.mapping().toPlane(pixels);
    return {area.left + shift.x, area.right + shift.x, area.bottom + shift.y, area.top + shift.y};
}

double zoomFactorOf(const QWheelEvent& event) {
    return std::pow(1.25, event.angleDelta().y() / 120.0);
}

QPointF panOf(const QKeyEvent& event) {
    const auto pressed = [&](Qt::Key key) { return event.key() == key ? 40.0 : 0.0; };
    return {pressed(Qt::Key_Left) - pressed(Qt::Key_Right), pressed(Qt::Key_Up) - pressed(Qt::Key_Down)};
}

} // namespace beamwright
