#include "ui/views/road_view.h"

#include "core/night/night_lights.h"
#include "core/scene/traffic_lamps.h"

#include <algorithm>

namespace beamwright {

void RoadView::inputChanged(const ViewInput& before) {
    const std::optional<TrafficPicture>& traffic = input().traffic;
    if (!traffic) {
        setStage(plain_);
    } else if (!before.traffic || before.traffic->surroundings != traffic->surroundings ||
               before.traffic->night != traffic->night ||
               before.settings.streetLight != input().settings.streetLight) {
        Scene scene = scenery_.around(traffic->surroundings, detail_);
        switchOnLights(scene, traffic->night, input().settings.streetLight, traffic->surroundings.users);
        Stage moved = plain_;
        moved.scene = std::make_shared<const Scene>(std::move(scene));
        setStage(std::move(moved));
    }
}

void RoadView::addOtherLights(Frame& frame) const {
    const std::optional<TrafficPicture>& traffic = input().traffic;
    const Camera& camera = frame.shot.camera;
    if (traffic && traffic->night.vehicleLamps) {
        frame.otherBeams = trafficBeams(traffic->surroundings.users, frame.beam.weather);
        frame.headlamps = headlampsSeenFrom(camera.eye, traffic->surroundings.users);
    }
    if (camera.projection == Projection::Perspective) {
        frame.particles = particlesAhead(camera, traffic ? traffic->fall : Fall(), frame.beam, frame.otherBeams,
                                         frame.shot.scene->lamps);
    }
}

double RoadView::valuePerCandela() const {
    // A headlamp gives its most lux to a facing sensor about 10 m ahead, and a tenth of that to the surface.
    const double facing = 1.0 / (10.0 * 10.0);
    return quantity() == RoadQuantity::Facing ? facing : facing / 10.0;
}

std::optional<glm::dvec2> RoadView::placeOf(const Spot& spot) const {
    const auto* sensor = std::get_if<Sensor>(&spot);
    return sensor && (sensor->position.z > -1e-3 || input().traffic) ? project(stage().camera, sensor->position)
                                                                     : std::nullopt;
}

std::optional<glm::dvec2> RoadView::landing(const Pose& layer, Direction direction) const {
    // Light that misses the road is shown far away.
    constexpr double farAway = 1500.0;
    const Ray ray{layer.position, layer.parentFromLocal * unitVector(direction)};
    const double toRoad = ray.direction.z < 0.0 ? -ray.origin.z / ray.direction.z : farAway;
    return project(stage().camera, ray.at(toRoad > 0.0 ? std::min(toRoad, farAway) : farAway));
}

} // namespace beamwright
