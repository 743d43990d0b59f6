#include "core/road/road_builder.h"

#include "core/road/route.h"

#include <cmath>

namespace beamwright {

RoadBuilder::RoadBuilder(LaneSection lanes, const PlanPoint& origin)
    : road_{.id = "1", .sections = {std::move(lanes)}}, end_(origin) {}

RoadBuilder& RoadBuilder::piece(double length, double firstCurvature, double lastCurvature) {
    road_.plan.push_back({road_.length, PlanCurve::spiral(end_, length, firstCurvature, lastCurvature)});
    end_ = road_.plan.back().curve.at(length);
    road_.length += length;
    return *this;
}

RoadBuilder& RoadBuilder::bend(double length, double radius, double bank) {
    const double easing = length / 4.0;
    const double roll = -std::copysign(bank, radius);
    const double start = road_.length;
    road_.superelevation.insert(road_.superelevation.end(),
                                {cubicBetween(start, easing, 0.0, 0.0, roll, 0.0),
                                 {start + easing, roll},
                                 cubicBetween(start + 3.0 * easing, easing, roll, 0.0, 0.0, 0.0),
                                 {start + length}});
    return piece(easing, 0.0, 1.0 / radius)
        .piece(2.0 * easing, 1.0 / radius, 1.0 / radius)
        .piece(easing, 1.0 / radius, 0.0);
}

RoadBuilder& RoadBuilder::heights(std::initializer_list<glm::dvec2> levels) {
    for (const glm::dvec2& level : levels) {
        if (!road_.elevation.empty()) {
            Cubic& before = road_.elevation.back();
            before = cubicBetween(before.start, level.x - before.start, before.a, 0.0, level.y, 0.0);
        }
        road_.elevation.push_back({level.x, level.y});
    }
    return *this;
}

RoadBuilder& RoadBuilder::put(const Thing& thing) {
    road_.things.push_back(thing);
    return *this;
}

RoadBuilder& RoadBuilder::repeat(Thing thing, double spacing, double end) {
    while (thing.s <= end) {
        put(thing);
        thing.s += spacing;
    }
    return *this;
}

RoadBuilder& RoadBuilder::posts(double middle, double aside, double spacing) {
    repeat({ThingKind::Post, 25.0, middle + aside}, spacing, length());
    return repeat({ThingKind::Post, 25.0, middle - aside, 0.0, std::numbers::pi}, spacing, length());
}

RoadBuilder& RoadBuilder::sign(double s, double t, SignFace face, double lift) {
    return put(
        {.kind = ThingKind::Sign, .s = s, .t = t, .lift = lift, .heading = std::numbers::pi, .face = face});
}

RoadBuilder& RoadBuilder::barrier(BarrierKind kind, const BarrierEnd& from, double end) {
    road_.barriers.push_back({kind, from, from});
    road_.barriers.back().to.s = end;
    return *this;
}

Lane plainLane(int id, LaneUse use, double width, std::vector<Stripe> stripes) {
    return {.id = id, .use = use, .widths = {{.a = width}}, .marks = {{.stripes = std::move(stripes)}}};
}

LaneSection twoLanes() {
    const auto side = [](int sign) {
        return std::vector{plainLane(sign, LaneUse::Driving, usualLaneWidth, {Stripe{}}),
                           plainLane(2 * sign, LaneUse::Paved, 0.5)};
    };
    return {.left = side(1), .right = side(-1), .centreMarks = {{.stripes = {{.dash = 4.0, .gap = 8.0}}}}};
}

} // namespace beamwright
