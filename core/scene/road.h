#pragma once

#include "core/base/units.h"
#include "core/road/route.h"

#include <glm/vec2.hpp>

#include <vector>

namespace beamwright {

/// A stretch of road, in metres.
struct RoadSection {
    double length = 100.0;
    double radius = 0.0; ///< Of the middle of our lane: positive to the left, and 0 for a straight.
    double crest = 0.0;  ///< The height of a smooth hump over the whole length; negative for a dip.

    bool operator==(const RoadSection&) const = default;
};

inline constexpr Bounds sectionLengthBounds{10.0, 100'000.0};
inline constexpr Bounds radiusBounds{-100'000.0, 100'000.0};
inline constexpr Bounds crestBounds{-50.0, 50.0};
inline constexpr double tightestRadius = 15.0; ///< Tighter curves are driven at this radius.

/// The line that we drive along: a route through a network or, without one, sections laid end to end from the
/// world's origin along x. Before and after either, the road is straight and level. A place on it is `s` metres
/// along the middle of our lane, in plan, and `t` metres to its left.
class Road {
public:
    explicit Road(const std::vector<RoadSection>& sections, SharedRoute route = {});

    /// In the world, with x along the surface.
    [[nodiscard]] Pose poseAt(double s, double t) const;

    /// In 1/m, positive to the left.
    [[nodiscard]] double curvatureAt(double s) const {
        return route_ ? route_->curvatureAt(s) : pieceAt(s).curvature;
    }

    /// The s and t of a world point in plan, on the part of the road around `near`.
    [[nodiscard]] glm::dvec2 locate(const glm::dvec2& point, double near) const;

    /// Sequences are written for two lanes and right-hand traffic. Their t becomes `side` x (t +
    /// `oncomingShift`) for what drives toward us, and `side` x t for all else.
    [[nodiscard]] double side() const { return route_ && route_->isLeftHand() ? -1.0 : 1.0; }
    [[nodiscard]] double oncomingShift(double s) const;

    /// A stretch of the sections as a road of two lanes.
    [[nodiscard]] NetworkRoad twoLaneRoad(Bounds along) const;

private:
    struct Piece {
        double start = 0.0;
        glm::dvec2 origin{0.0};
        double heading = 0.0;
        double length = 1.0;
        double curvature = 0.0;
        double crest = 0.0;

        [[nodiscard]] glm::dvec2 pointAt(double along) const;
        /// The height and the grade.
        [[nodiscard]] glm::dvec2 riseAt(double along) const;
    };

    [[nodiscard]] const Piece& pieceAt(double s) const;

    [[nodiscard]] glm::dvec2 planAt(double s) const;

    SharedRoute route_;
    std::vector<Piece> pieces_; ///< With an endless straight at either end.
};

} // namespace beamwright
