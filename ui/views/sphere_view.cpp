#include "ui/views/sphere_view.h"

#include "ui/widgets/wording.h"

#include <QObject>

namespace beamwright {

QString SphereView::caption() const {
    return QObject::tr("%1 at %2 m. %3")
        .arg(quantityText())
        .arg(sphereRadius.value)
        .arg(lampsOverAnglesText(input().lamps));
}

std::optional<Spot> SphereView::spotAt(const glm::dvec2& place) const {
    return directionOf(rayThrough(stage().camera, place).direction);
}

std::optional<glm::dvec2> SphereView::placeOf(const Spot& spot) const {
    const auto* direction = std::get_if<Direction>(&spot);
    return direction ? landing({}, *direction) : std::nullopt;
}

std::optional<glm::dvec2> SphereView::landing(const Pose& layer, Direction direction) const {
    return project(stage().camera, layer.parentFromLocal * unitVector(direction));
}

} // namespace beamwright
