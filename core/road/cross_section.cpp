#include "core/road/cross_section.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

/// Keeps a file's wild polynomial from making a world that cannot be built.
constexpr double widestSide = 250.0;
constexpr double steepestBank = 1.4;
constexpr double highestRoad = 1e5;

PlanPoint planPointOf(const NetworkRoad& road, double s) {
    const PlanPiece& piece = itemAt(road.plan, s);
    return piece.curve.at(s - piece.start);
}

double slopeOf(const Profile& profile, double s) {
    return profile.empty() || s < profile.front().start ? 0.0 : itemAt(profile, s).slopeAt(s);
}

} // namespace

CrossSection::CrossSection(const NetworkRoad& road, const LaneSection& section, double s)
    : road_(&road), s_(s), plan_(planPointOf(road, s)),
      height_(std::clamp(valueOf(road.elevation, s), -highestRoad, highestRoad)) {
    const double roll = std::clamp(valueOf(road.superelevation, s), -steepestBank, steepestBank);
    rolled_ = {std::cos(roll), std::sin(roll)};
    lanes_.reserve(section.left.size() + section.right.size());
    edges_.most = addLanes(section.left, 1.0);
    edges_.least = addLanes(section.right, -1.0);
}

double CrossSection::addLanes(const std::vector<Lane>& side, double sign) {
    double edge = std::clamp(valueOf(road_->laneOffset, s_), -widestSide, widestSide);
    for (const Lane& lane : side) {
        double width = valueOf(lane.widths, s_);
        if (lane.widths.empty() && !lane.borders.empty()) {
            // Some writers give a border on the right as a distance, and not as a t.
            const double border = valueOf(lane.borders, s_);
            width = sign * ((sign < 0.0 && border > edge + 0.5 ? -border : border) - edge);
        }
        lanes_.push_back(
            {&lane, edge, std::clamp(edge + sign * std::max(width, 0.0), -widestSide, widestSide)});
        edge = lanes_.back().outer;
    }
    return edge;
}

double CrossSection::shapeAt(double t) const {
    const std::vector<CrossShape>& shapes = road_->shapes;
    if (shapes.empty()) {
        return 0.0;
    }
    const CrossShape& before = itemAt(shapes, s_);
    const CrossShape& after = &before == &shapes.back() ? before : (&before)[1];
    const double share =
        after.start > before.start ? std::max((s_ - before.start) / (after.start - before.start), 0.0) : 0.0;
    return std::clamp(std::lerp(valueOf(before.heights, t), valueOf(after.heights, t), share), -widestSide,
                      widestSide);
}

glm::dvec3 CrossSection::pointAt(double t) const {
    const double above = shapeAt(t);
    return {plan_.position + (t * rolled_.x - above * rolled_.y) * plan_.left(),
            height_ + t * rolled_.y + above * rolled_.x};
}

glm::dvec3 CrossSection::normalAt(double t) const {
    constexpr double step = 0.05;
    // Off the reference line, a bend shortens the way, and a change of banking adds to the climb.
    const double curvature =
        std::remainder(planPointOf(*road_, s_ + step).heading - plan_.heading, 2.0 * std::numbers::pi) / step;
    const double climb = slopeOf(road_->elevation, s_) + t * rolled_.x * slopeOf(road_->superelevation, s_);
    const glm::dvec3 along(std::max(1.0 - curvature * t * rolled_.x, 0.1) * plan_.forward(), climb);
    return glm::normalize(glm::cross(along, pointAt(t + step) - pointAt(t - step)));
}

const LaneSpan& CrossSection::spanOf(int lane) const {
    return *std::ranges::find(lanes_, lane, [](const LaneSpan& span) { return span.lane->id; });
}

double CrossSection::laneHeightAt(double t) const {
    for (const auto& [lane, inner, outer] : lanes_) {
        if (inner != outer && (t - inner) * (t - outer) <= 0.0 && !lane->heights.empty()) {
            const LaneHeight& height = itemAt(lane->heights, s_);
            return std::lerp(height.inner, height.outer, (t - inner) / (outer - inner));
        }
    }
    return 0.0;
}

} // namespace beamwright
