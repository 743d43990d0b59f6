#include "core/world/scenery.h"

#include "core/scene/traffic_lamps.h"

#include <cmath>

namespace beamwright {
namespace {

Likeness likenessOfUser(const Sighting& user) {
    using enum ThingKind;
    constexpr std::array<ThingKind, userKindCount> kinds{Car,  Car,   Truck, Truck, Cyclist, DarkPedestrian,
                                                         Sign, Crates};
    const ThingKind kind = kinds.at(static_cast<std::size_t>(user.kind));
    if (kind == Sign) {
        static const Likeness sign =
            likenessOf({.kind = Sign, .lift = 2.0, .size = glm::dvec3(0.9), .face = {SignKind::Mandatory}});
        return sign;
    }
    return likenessOf({kind}, static_cast<std::uint32_t>(user.id));
}

Placement placementOfUser(const Sighting& user) {
    const Likeness likeness = likenessOfUser(user);
    const Pose front = frontOf(user);
    const glm::dmat3& axes = front.parentFromLocal;
    return {likeness.near,
            front.position - axes[0] * bodyOf(user.kind).length / 2.0,
            {axes[0] * likeness.scale.x, axes[1] * likeness.scale.y, axes[2] * likeness.scale.z}};
}

} // namespace

World& Scenery::worldOf(const Surroundings& here) {
    if (here.route) {
        if (!world_ || &world_->network() != here.route->network().get()) {
            along_.reset();
            return world_.emplace(here.route->network());
        }
        return *world_;
    }
    // Sections go on without end, so only the stretch around us is made. Dashes and posts divide its step.
    constexpr double step = 1200.0;
    const double passed = step * std::floor(here.distance / step);
    const Bounds along{passed - step, passed + 2.0 * step};
    if (!world_ || along_ != along || sections_ != here.road) {
        along_ = along;
        sections_ = here.road;
        return world_.emplace(
            std::make_shared<const Network>(Network{.roads = {Road(here.road).twoLaneRoad(along)}}));
    }
    return *world_;
}

Scene Scenery::around(const Surroundings& here, Detail detail) {
    Scene scene = worldOf(here).sceneAround(here.pose, detail);
    if (detail == Detail::Everything) {
        std::ranges::transform(here.users, std::back_inserter(scene.placed), placementOfUser);
    }
    return scene;
}

Placement ownCar() {
    Placement car = placementOfUser(ourselves);
    car.castsShadow = false;
    return car;
}

} // namespace beamwright
