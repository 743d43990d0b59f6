#include "core/scene/road.h"

#include "core/road/road_builder.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace beamwright {

glm::dvec2 Road::Piece::pointAt(double along) const {
    const double halfTurn = curvature * along / 2.0;
    const double chord = halfTurn == 0.0 ? along : along * std::sin(halfTurn) / halfTurn;
    return origin + chord * glm::dvec2(std::cos(heading + halfTurn), std::sin(heading + halfTurn));
}

glm::dvec2 Road::Piece::riseAt(double along) const {
    const double phase = 2.0 * std::numbers::pi * along / length;
    return {crest * (1.0 - std::cos(phase)) / 2.0, crest * std::numbers::pi / length * std::sin(phase)};
}

Road::Road(const std::vector<RoadSection>& sections, SharedRoute route) : route_(std::move(route)), pieces_(2) {
    for (const auto& [length, radius, crest] : sections) {
        Piece& piece = pieces_.back();
        piece.length = length;
        piece.curvature =
            radius == 0.0 ? 0.0 : std::copysign(1.0 / std::max(std::abs(radius), tightestRadius), radius);
        piece.crest = crest;
        const Piece next{piece.start + length, piece.pointAt(length), piece.heading + piece.curvature * length};
        pieces_.push_back(next);
    }
}

const Road::Piece& Road::pieceAt(double s) const {
    return std::ranges::upper_bound(pieces_.begin() + 1, pieces_.end(), s, {}, &Piece::start)[-1];
}

glm::dvec2 Road::planAt(double s) const {
    return route_ ? glm::dvec2(route_->poseAt(s, 0.0).position) : pieceAt(s).pointAt(s - pieceAt(s).start);
}

Pose Road::poseAt(double s, double t) const {
    if (route_) {
        return route_->poseAt(s, t);
    }
    const Piece& piece = pieceAt(s);
    const double along = s - piece.start;
    const double heading = piece.heading + piece.curvature * along;
    const glm::dvec2 rise = piece.riseAt(along);
    const glm::dvec2 point = piece.pointAt(along) + t * glm::dvec2(-std::sin(heading), std::cos(heading));
    return poseOf({point, rise.x}, {fromRadians(-heading), fromRadians(std::atan(rise.y)), {}});
}

glm::dvec2 Road::locate(const glm::dvec2& point, double near) const {
    const auto distanceAt = [&](double s) { return glm::distance(planAt(s), point); };
    double s = near;
    double least = distanceAt(near);
    for (const double way : {-1.0, 1.0}) {
        for (double along = 5.0; along <= 500.0;) {
            const double distance = distanceAt(near + way * along);
            if (distance < least) {
                least = distance;
                s = near + way * along;
            }
            along += std::max(5.0, distance - least); // The road cannot come closer faster than it runs.
        }
    }
    double t = 0.0;
    for (int round = 0; round < 8; ++round) {
        const Pose pose = poseAt(s, 0.0);
        const glm::dvec2 left(pose.parentFromLocal[1]);
        const glm::dvec2 apart = point - glm::dvec2(pose.position);
        const glm::dvec2 forward = glm::normalize(glm::dvec2(pose.parentFromLocal[0]));
        // On a banked slope the two are not at a right angle in plan.
        const double area = forward.x * left.y - forward.y * left.x;
        t = glm::dot(apart, {-forward.y, forward.x}) / area;
        const double onward = glm::dot(apart, {left.y, -left.x}) / area;
        s += onward / std::max(1.0 - t * curvatureAt(s), 0.5);
        if (std::abs(onward) < 1e-9) {
            break;
        }
    }
    return {s, t};
}

double Road::oncomingShift(double s) const {
    return route_ ? route_->oncomingLaneAt(s).value_or(usualLaneWidth) - usualLaneWidth : 0.0;
}

NetworkRoad Road::twoLaneRoad(Bounds along) const {
    const Piece& first = pieceAt(along.least);
    RoadBuilder builder(twoLanes(),
                        {planAt(along.least), first.heading + first.curvature * (along.least - first.start)});
    builder.road().laneOffset = {{.a = usualLaneWidth / 2.0}};
    for (double s = along.least; s < along.most;) {
        const Piece& piece = pieceAt(s);
        const double pieceEnd = &piece == &pieces_.back() ? along.most : (&piece)[1].start;
        const double end =
            std::min({pieceEnd, along.most, piece.crest == 0.0 ? pieceEnd : s + piece.length / 16.0});
        if (end - s > 1e-6) {
            const glm::dvec2 from = piece.riseAt(s - piece.start);
            const glm::dvec2 to = piece.riseAt(end - piece.start);
            builder.road().elevation.push_back(
                cubicBetween(builder.length(), end - s, from.x, from.y, to.x, to.y));
            builder.piece(end - s, piece.curvature, piece.curvature);
        }
        s = end;
    }
    builder.posts(usualLaneWidth / 2.0, 4.5, 25.0);
    return builder.road();
}

} // namespace beamwright
