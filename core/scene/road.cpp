#include "core/scene/road.h"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace beamwright {

glm::dvec2 Road::Piece::pointAt(double along) const {
    const double halfTurn = curvature * along / 2.0;
    const double chord = halfTurn == 0.0 ? along : along * std::sin(halfTurn) / halfTurn;
    return origin + chord * glm::dvec2(std::cos(heading + halfTurn), std::sin(heading + halfTurn));
}

Road::Road(const std::vector<RoadSection>& sections) : pieces_(2) {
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

Pose Road::poseAt(double s, double t) const {
    const Piece& piece = pieceAt(s);
    const double along = s - piece.start;
    const double heading = piece.heading + piece.curvature * along;
    const double phase = 2.0 * std::numbers::pi * along / piece.length;
    const double height = piece.crest * (1.0 - std::cos(phase)) / 2.0;
    const double grade = piece.crest * std::numbers::pi / piece.length * std::sin(phase);
    const glm::dvec2 point = piece.pointAt(along) + t * glm::dvec2(-std::sin(heading), std::cos(heading));
    return poseOf({point, height}, {fromRadians(-heading), fromRadians(std::atan(grade)), {}});
}

glm::dvec2 Road::locate(const glm::dvec2& point, double near) const {
    const auto distanceAt = [&](double s) {
        const Piece& piece = pieceAt(s);
        return glm::distance(piece.pointAt(s - piece.start), point);
    };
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
        t = glm::dot(apart, left);
        const double onward = glm::dot(apart, {left.y, -left.x});
        s += onward / std::max(1.0 - t * curvatureAt(s), 0.5);
        if (std::abs(onward) < 1e-9) {
            break;
        }
    }
    return {s, t};
}

double Road::lowestHeight() const {
    return std::ranges::min(pieces_, {}, &Piece::crest).crest;
}

} // namespace beamwright
