#pragma once

#include "core/road/network.h"

namespace beamwright {

/// Lays a road piece by piece from the origin along x, and furnishes it.
class RoadBuilder {
public:
    explicit RoadBuilder(LaneSection lanes, const PlanPoint& origin = {});

    /// Radii are positive to the left.
    RoadBuilder& straight(double length) { return piece(length, 0.0, 0.0); }
    RoadBuilder& piece(double length, double firstCurvature, double lastCurvature);
    /// An arc between two spirals, banked toward its middle by `bank` radians.
    RoadBuilder& bend(double length, double radius, double bank = 0.0);

    /// Level at each of these pairs of s and height, and smooth between them.
    RoadBuilder& heights(std::initializer_list<glm::dvec2> levels);

    RoadBuilder& put(const Thing& thing);
    /// The thing at its own s, and then again and again up to `end`.
    RoadBuilder& repeat(Thing thing, double spacing, double end);
    /// Delineators along all of it, `aside` metres to either side of a t.
    RoadBuilder& posts(double middle, double aside, double spacing);
    /// A sign that faces traffic toward higher s.
    RoadBuilder& sign(double s, double t, SignFace face, double lift = 1.7);
    RoadBuilder& barrier(BarrierKind kind, const BarrierEnd& from, double end);

    [[nodiscard]] double length() const { return road_.length; }
    [[nodiscard]] NetworkRoad& road() { return road_; }

private:
    NetworkRoad road_;
    PlanPoint end_;
};

/// Of one width, with a line on its outer edge if one is given.
[[nodiscard]] Lane plainLane(int id, LaneUse use, double width, std::vector<Stripe> stripes = {});

/// Two lanes between solid lines and narrow shoulders, with a broken line between them.
[[nodiscard]] LaneSection twoLanes();

} // namespace beamwright
