#include "core/sequence/object_lights.h"

#include "core/scene/straight_road.h"

#include <cmath>

namespace beamwright {
namespace {

bool isWithin(const Detection& object, UserKind kind, double range) {
    const glm::dvec3& at = object.user.position;
    return object.user.kind == kind && at.x > 0.0 && std::hypot(at.x, at.y) <= range;
}

/// A wide source would light everything around the patch as well, and so pick out nothing.
std::vector<std::size_t> narrowlyPointingAt(const ObjectScene& scene, const Patch& patch) {
    const auto widthOf = [&](std::size_t k) {
        const Bounds h = scene.model.emitters()[k].footprint.value_or(Extent{}).h;
        return h.most - h.least;
    };
    std::vector<std::size_t> sources = scene.model.pointingAt(scene.poses, patch);
    if (!sources.empty()) {
        const double narrowest = widthOf(std::ranges::min(sources, {}, widthOf));
        std::erase_if(sources, [&](std::size_t k) { return widthOf(k) > 2.0 * narrowest; });
    }
    return sources;
}

/// Where our lane is at a distance ahead, taking the road to be an arc.
double laneAt(const ObjectScene& scene, double x) {
    const double ahead = std::max(scene.situation.speed / 3.6 * scene.settings.lookAhead, 1.0);
    return -std::tan(toRadians(scene.situation.roadAhead)) * x * x / ahead;
}

} // namespace

void dimSigns(const ObjectScene& scene, FlatLevels& levels) {
    const FlatLevels undimmed = levels;
    for (const Detection& object : scene.objects) {
        if (!isWithin(object, UserKind::Sign, scene.settings.signRange)) {
            continue;
        }
        for (const std::size_t k :
             scene.model.pointingAt(scene.poses, patchOf(scene.settings, object.user), Degrees{0.3})) {
            levels[k] = std::min(undimmed[k], std::lerp(scene.floor[k], undimmed[k],
                                                        static_cast<float>(scene.settings.signShare / 100.0)));
        }
    }
}

void markPedestrians(const ObjectScene& scene, std::map<std::size_t, std::size_t>& markedSince,
                     FlatLevels& levels) {
    constexpr std::size_t ticksPerFlash = 20;
    const std::size_t tick = scene.situation.tick;
    std::map<std::size_t, std::size_t> marked;
    for (const Detection& object : scene.objects) {
        if (!isWithin(object, UserKind::Pedestrian, scene.settings.markingRange)) {
            continue;
        }
        const std::size_t since = markedSince.try_emplace(object.user.id, tick).first->second;
        marked[object.user.id] = since;
        const std::size_t flash = (tick - since) / ticksPerFlash;
        const bool pause =
            static_cast<double>(flash) < scene.settings.markingFlashes && (tick - since) % ticksPerFlash >= 12;
        // Up to the protected area, which is the face.
        Patch body = patchOf(scene.settings, object.user);
        body.z = {object.user.position.z, body.z.least};
        for (const std::size_t k : narrowlyPointingAt(scene, body)) {
            levels[k] = pause ? scene.floor[k] : 1.0F;
        }
    }
    markedSince = std::move(marked);
}

std::vector<glm::dvec3> escapePath(const ObjectScene& scene) {
    using straight_road::laneWidth;
    const auto besideLane = [&](const Sighting& user) {
        return user.position.y - laneAt(scene, user.position.x);
    };
    const Sighting* obstacle = nullptr;
    bool leftIsFree = true;
    for (const Detection& object : scene.objects) {
        const Sighting& user = object.user;
        const double range = scene.settings.escapeRange;
        const bool blocks =
            (isWithin(object, UserKind::Obstacle, range) || isWithin(object, UserKind::Pedestrian, range)) &&
            std::abs(besideLane(user)) < laneWidth / 2.0;
        if (blocks && (!obstacle || user.position.x < obstacle->position.x)) {
            obstacle = &user;
        }
        const bool comes =
            bodyOf(user.kind).facing == Facing::Headlamps && isWithin(object, user.kind, 3.0 * range);
        leftIsFree = leftIsFree && !comes;
    }
    if (!obstacle) {
        return {};
    }
    const double clearance = bodyOf(obstacle->kind).width / 2.0 + 1.6;
    const double aside = besideLane(*obstacle) + (leftIsFree ? clearance : -clearance);
    std::vector<glm::dvec3> path;
    constexpr int steps = 12;
    for (int step = 3; step <= steps + 3; ++step) {
        const double share = static_cast<double>(step) / steps;
        const double x = share * obstacle->position.x;
        path.emplace_back(x, laneAt(scene, x) + aside * eased(Easing::Eased, std::min(share, 1.0)),
                          share * obstacle->position.z);
    }
    return path;
}

void lightPath(const ObjectScene& scene, std::span<const glm::dvec3> path, FlatLevels& levels) {
    // Near the car the path runs straight at the obstacle, and lighting that part would point the wrong way.
    for (const glm::dvec3& point : path.subspan(path.size() / 2)) {
        for (const std::size_t k :
             narrowlyPointingAt(scene, {point.x, {point.y - 0.5, point.y + 0.5}, {point.z, point.z + 0.1}})) {
            levels[k] = 1.0F;
        }
    }
}

} // namespace beamwright
