#include "core/road/route.h"

#include "core/road/cross_section.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

constexpr double laneChangeLength = 70.0;

double nearestOncoming(const CrossSection& cut, const Leg& leg) {
    double nearest = 0.0;
    for (const LaneSpan& span : cut.lanes()) {
        const double apart = std::abs(span.middle() - cut.spanOf(leg.lane->id).middle());
        if (span.lane->use == LaneUse::Driving && leg.road->runsForward(*span.lane) != leg.isForward() &&
            std::abs(span.outer - span.inner) > 2.0 && (nearest == 0.0 || apart < nearest)) {
            nearest = apart;
        }
    }
    return nearest;
}

} // namespace

Result<SharedRoute> Route::find(SharedNetwork network, RoutePlan plan) {
    return findLegs(*network, plan).and_then([&](std::vector<Leg>&& legs) -> Result<SharedRoute> {
        Route route(std::move(network), std::move(plan), std::move(legs));
        if (route.length() < 1.0) {
            return fail("the route is shorter than 1 m.");
        }
        return std::make_shared<const Route>(std::move(route));
    });
}

Route::Route(SharedNetwork network, RoutePlan plan, std::vector<Leg> legs)
    : network_(std::move(network)), plan_(std::move(plan)), legs_(std::move(legs)) {
    for (const Leg& leg : legs_) {
        addStations(leg);
    }
    for (std::size_t i = 1; i < stations_.size(); ++i) {
        stations_[i].start =
            stations_[i - 1].start + glm::length(glm::dvec2(stations_[i].position - stations_[i - 1].position));
    }
    bridgeOncomingLanes();
}

void Route::addStations(const Leg& leg) {
    const int steps = std::max(static_cast<int>(std::ceil(leg.length())), 1);
    for (int step = 0; step <= steps; ++step) {
        const CrossSection cut(*leg.road, leg.road->sections[leg.section],
                               std::lerp(leg.entry(), leg.exit(), static_cast<double>(step) / steps));
        const double t = cut.spanOf(leg.lane->id).middle();
        if (step == 0 && !stations_.empty()) {
            leadInto(cut.pointAt(t));
        } else {
            stations_.push_back({0.0, cut.pointAt(t), cut.normalAt(t), nearestOncoming(cut, leg)});
        }
    }
}

/// Spreads a change of lane, or a gap between two roads, over the stretch before it.
void Route::leadInto(const glm::dvec3& next) {
    const glm::dvec3 gap = next - stations_.back().position;
    for (std::size_t back = 0; back < stations_.size() && static_cast<double>(back) < laneChangeLength;
         ++back) {
        stations_[stations_.size() - 1 - back].position +=
            gap * glm::smoothstep(0.0, laneChangeLength, laneChangeLength - static_cast<double>(back));
    }
}

/// Oncoming cars keep their distance where the route has no lane for them, and do not jump where it changes.
void Route::bridgeOncomingLanes() {
    const auto first =
        std::ranges::find_if(stations_, [](const Station& station) { return station.oncoming > 0.0; });
    double apart = first == stations_.end() ? 0.0 : first->oncoming;
    for (Station& station : stations_) {
        constexpr double mostPerStation = 0.06;
        apart = station.oncoming > 0.0
                    ? std::clamp(station.oncoming, apart - mostPerStation, apart + mostPerStation)
                    : apart;
        station.oncoming = apart;
    }
}

std::vector<std::string> Route::roads() const {
    std::vector<std::string> ids;
    for (const Leg& leg : legs_) {
        if (ids.empty() || ids.back() != leg.road->id) {
            ids.push_back(leg.road->id);
        }
    }
    return ids;
}

Route::Station Route::stationAt(double s) const {
    const Station& before =
        std::ranges::upper_bound(stations_.begin() + 1, stations_.end() - 1, s, {}, &Station::start)[-1];
    const Station& after = (&before)[1];
    const double share = std::clamp((s - before.start) / std::max(after.start - before.start, 1e-12), 0.0, 1.0);
    return {s, before.position + share * (after.position - before.position),
            glm::mix(before.up, after.up, share), std::lerp(before.oncoming, after.oncoming, share)};
}

/// From one axle to the other, as a car stands.
glm::dvec3 Route::forwardAt(double s) const {
    constexpr double halfWheelbase = 1.4;
    const double within = std::clamp(s, 0.0, length());
    glm::dvec3 chord = stationAt(within + halfWheelbase).position - stationAt(within - halfWheelbase).position;
    chord.z = s == within ? chord.z : 0.0;
    return glm::length(glm::dvec2(chord)) > 1e-6 ? glm::normalize(chord) : glm::dvec3(1.0, 0.0, 0.0);
}

Pose Route::poseAt(double s, double t) const {
    const double beyond = s - std::clamp(s, 0.0, length());
    const Station station = stationAt(s);
    const glm::dvec3 forward = forwardAt(s);
    const glm::dvec3 left =
        glm::normalize(glm::cross(beyond == 0.0 ? station.up : glm::dvec3(0.0, 0.0, 1.0), forward));
    return {station.position + beyond * forward + t * left, {forward, left, glm::cross(forward, left)}};
}

double Route::curvatureAt(double s) const {
    constexpr double span = 2.0;
    const glm::dvec2 before(forwardAt(s - span));
    const glm::dvec2 after(forwardAt(s + span));
    return std::atan2(before.x * after.y - before.y * after.x, glm::dot(before, after)) / (2.0 * span);
}

std::optional<double> Route::oncomingLaneAt(double s) const {
    const double apart = stationAt(s).oncoming;
    return apart > 0.0 ? std::optional(apart) : std::nullopt;
}

} // namespace beamwright
