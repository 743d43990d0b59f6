#include "core/world/ground.h"

#include "core/road/cross_section.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

double distanceTo(const NetworkIndex::Patch& patch, const glm::dvec2& point) {
    return glm::distance(glm::dvec2(patch.centre), point);
}

/// The cut that passes through a point in plan, from an s near it.
CrossSection cutThrough(const NetworkRoad& road, const glm::dvec2& point, double s) {
    const auto aheadOf = [&](double place) {
        const PlanPiece& piece = itemAt(road.plan, place);
        const PlanPoint line = piece.curve.at(place - piece.start);
        return glm::dot(point - line.position, line.forward());
    };
    for (int round = 0; round < 4; ++round) {
        constexpr double step = 0.01;
        const double ahead = aheadOf(s);
        s = std::clamp(s + ahead / std::max((ahead - aheadOf(s + step)) / step, 0.3), 0.0, road.length);
    }
    return {road, s};
}

double dropOfVerge(double beyond) {
    const glm::dvec2& from = vergeProfile.at(beyond < vergeProfile[1].x ? 0 : 1);
    const glm::dvec2& to = (&from)[1];
    return std::lerp(from.y, to.y, (beyond - from.x) / (to.x - from.x));
}

} // namespace

double Ground::landAt(const glm::dvec2& point) const {
    double weights = 0.0;
    double sum = 0.0;
    double nearest = Plot::side;
    double ceiling = 1e9;
    for (const NetworkIndex::Patch& patch : patches_) {
        const double distance = distanceTo(patch, point);
        if (distance < Plot::side) {
            const double root = (Plot::side - distance) / (distance * distance + 25.0);
            weights += root * root;
            sum += root * root * patch.lowest;
            nearest = std::min(nearest, distance);
            // A facet of the land reaches this far from its corners.
            ceiling =
                distance < patch.radius + 1.5 * landStep + 2.5 ? std::min(ceiling, patch.lowest) : ceiling;
        }
    }
    const double nearRoads = weights > 0.0 ? std::min(sum / weights, ceiling) - 0.01 : plain_;
    return std::lerp(nearRoads, plain_, glm::smoothstep(0.6 * Plot::side, Plot::side, nearest));
}

std::vector<Ground::Footing> Ground::footingsAt(const glm::dvec3& point) const {
    std::map<const NetworkRoad*, const NetworkIndex::Patch*> nearest;
    for (const NetworkIndex::Patch& patch : patches_) {
        if (distanceTo(patch, point) < patch.radius + vergeProfile.back().x) {
            const NetworkIndex::Patch*& known = nearest.try_emplace(patch.road, &patch).first->second;
            known = glm::distance(patch.centre, point) < glm::distance(known->centre, point) ? &patch : known;
        }
    }
    std::vector<Footing> footings;
    for (const auto& [road, patch] : nearest) {
        const CrossSection cut = cutThrough(*road, point, patch->s);
        const glm::dvec2 apart = glm::dvec2(point) - cut.plan().position;
        const double t = cut.tOf(glm::dot(apart, cut.plan().left()));
        const double within = std::clamp(t, cut.edges().least, cut.edges().most);
        footings.push_back({road, std::hypot(t - within, glm::dot(apart, cut.plan().forward())),
                            cut.pointAt(within).z + cut.laneHeightAt(within)});
    }
    return footings;
}

double Ground::heightAt(const glm::dvec3& point) const {
    constexpr double headroom = 3.0;
    std::optional<double> road;
    double beside = landAt(point);
    for (const Footing& footing : footingsAt(point)) {
        if (footing.beyond < 0.05 &&
            (!road || std::abs(footing.height - point.z) < std::abs(*road - point.z))) {
            road = footing.height;
        } else if (footing.height < point.z + headroom) {
            beside = std::max(beside, footing.height - dropOfVerge(footing.beyond));
        }
    }
    return road && *road < point.z + headroom ? *road : beside;
}

double Ground::clearanceAt(const glm::dvec2& point) const {
    double nearest = Plot::side;
    for (const NetworkIndex::Patch& patch : patches_) {
        nearest = std::min(nearest, distanceTo(patch, point) - patch.radius);
    }
    return nearest;
}

bool Ground::hasOtherRoadAt(const glm::dvec3& point, const NetworkRoad& own) const {
    return std::ranges::any_of(footingsAt(point), [&](const Footing& footing) {
        return footing.road != &own && footing.beyond < 0.05 && std::abs(footing.height - point.z) < 8.0;
    });
}

} // namespace beamwright
