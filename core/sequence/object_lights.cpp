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
std::vector<SourceId> narrowlyPointingAt(const ObjectScene& scene, const Patch& patch) {
    std::vector<SourceId> sources = scene.model.pixelsAt(scene.poses, patch);
    if (!sources.empty()) {
        return sources;
    }
    const auto widthOf = [&](std::size_t k) {
        const Bounds h = scene.model.emitters()[k].footprint.value_or(Extent{}).h;
        return h.most - h.least;
    };
    const std::vector<std::size_t> emitters = scene.model.emittersAt(scene.poses, patch);
    const double narrowest = emitters.empty() ? 0.0 : widthOf(std::ranges::min(emitters, {}, widthOf));
    for (const std::size_t k : emitters) {
        if (widthOf(k) <= 2.0 * narrowest) {
            sources.push_back(scene.model.emitters()[k].id);
        }
    }
    return sources;
}

/// Where our lane is at a distance ahead, taking the road to be an arc.
double laneAt(const ObjectScene& scene, double x) {
    const double ahead = std::max(scene.situation.speed / 3.6 * scene.settings.lookAhead, 1.0);
    return -std::tan(toRadians(scene.situation.roadAhead)) * x * x / ahead;
}

} // namespace

void dimSigns(const ObjectScene& scene, DesignLevels& levels) {
    const DesignLevels undimmed = levels;
    for (const Detection& object : scene.objects) {
        if (!isWithin(object, UserKind::Sign, scene.settings.signRange)) {
            continue;
        }
        const auto share = static_cast<float>(scene.settings.signShare / 100.0);
        for (const auto [side, k] :
             scene.model.pointingAt(scene.poses, patchOf(scene.settings, object.user), Degrees{0.3})) {
            levels[side].set(
                k, std::min(undimmed[side][k], std::lerp(scene.floor[side][k], undimmed[side][k], share)));
        }
    }
}

void markPedestrians(const ObjectScene& scene, std::map<std::size_t, std::size_t>& markedSince,
                     DesignLevels& levels) {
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
        for (const auto [side, k] : narrowlyPointingAt(scene, body)) {
            levels[side].set(k, pause ? scene.floor[side][k] : 1.0F);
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

void lightPath(const ObjectScene& scene, std::span<const glm::dvec3> path, DesignLevels& levels) {
    // Near the car the path runs straight at the obstacle, and lighting that part would point the wrong way.
    const auto far = path.subspan(path.size() / 2);
    const auto patchAt = [](const glm::dvec3& point) {
        return Patch{point.x, {point.y - 0.5, point.y + 0.5}, {point.z, point.z + 0.1}};
    };
    const auto light = [&](const std::vector<SourceId>& sources) {
        for (const auto [side, k] : sources) {
            levels[side].set(k, 1.0F);
        }
    };
    for (std::size_t i = 0; i < far.size(); ++i) {
        light(narrowlyPointingAt(scene, patchAt(far[i])));
        // Pixels are fine enough to show the gaps between the points.
        for (int quarter = 1; quarter < 4 && i > 0; ++quarter) {
            light(scene.model.pixelsAt(scene.poses,
                                       patchAt(far[i - 1] + (far[i] - far[i - 1]) * (quarter / 4.0))));
        }
    }
}

} // namespace beamwright
