#pragma once

#include "core/road/network.h"

namespace beamwright {

/// The t of a lane's two edges.
struct LaneSpan {
    const Lane* lane = nullptr;
    double inner = 0.0;
    double outer = 0.0;

    [[nodiscard]] double middle() const { return (inner + outer) / 2.0; }
};

/// A road cut across at one s. The road must outlive it.
class CrossSection {
public:
    CrossSection(const NetworkRoad& road, double s) : CrossSection(road, itemAt(road.sections, s), s) {}
    /// Where one lane section ends and the next begins, this tells which is meant.
    CrossSection(const NetworkRoad& road, const LaneSection& section, double s);

    [[nodiscard]] const PlanPoint& plan() const { return plan_; }
    [[nodiscard]] double s() const { return s_; }

    /// On the surface, without any lane's own height. t is measured along the banked cross-section.
    [[nodiscard]] glm::dvec3 pointAt(double t) const;
    [[nodiscard]] glm::dvec3 normalAt(double t) const;

    /// The t that lies this far to the left in plan.
    [[nodiscard]] double tOf(double inPlan) const { return inPlan / rolled_.x; }

    /// The left ones from the middle outward, then the right ones.
    [[nodiscard]] const std::vector<LaneSpan>& lanes() const { return lanes_; }
    /// It must be one of this section's.
    [[nodiscard]] const LaneSpan& spanOf(int lane) const;
    /// The t of the outermost edges.
    [[nodiscard]] Bounds edges() const { return edges_; }

    /// How far the lane at a t lies above the surface.
    [[nodiscard]] double laneHeightAt(double t) const;

private:
    [[nodiscard]] double shapeAt(double t) const;
    [[nodiscard]] double addLanes(const std::vector<Lane>& side, double sign);

    const NetworkRoad* road_;
    double s_;
    PlanPoint plan_;
    double height_;
    glm::dvec2 rolled_{1.0, 0.0}; ///< The cosine and sine of the superelevation.
    std::vector<LaneSpan> lanes_;
    Bounds edges_;
};

} // namespace beamwright
