#pragma once

#include "core/road/profile.h"

#include <glm/vec2.hpp>

namespace beamwright {

struct PlanPoint {
    glm::dvec2 position{0.0};
    double heading = 0.0; ///< In radians from x toward y.

    [[nodiscard]] glm::dvec2 forward() const;
    [[nodiscard]] glm::dvec2 left() const;
};

/// A piece of a road's reference line, seen from above.
class PlanCurve {
public:
    /// Its curvature changes evenly, which also gives lines and arcs. Curvatures are in 1/m, to the left.
    [[nodiscard]] static PlanCurve spiral(const PlanPoint& origin, double length, double firstCurvature,
                                          double lastCurvature);

    /// `left` over the distance along the origin's heading.
    [[nodiscard]] static PlanCurve polynomial(const PlanPoint& origin, double length, const Cubic& left);

    /// Both over a parameter from 0 to `end`. It meets its last point at `length`, even if that is not quite
    /// its true length.
    [[nodiscard]] static PlanCurve parametric(const PlanPoint& origin, double length, const Cubic& forward,
                                              const Cubic& left, double end);

    /// By arc length. Beyond its ends it goes straight on.
    [[nodiscard]] PlanPoint at(double along) const;

    [[nodiscard]] double length() const { return length_; }

private:
    PlanCurve(const PlanPoint& origin, double length) : origin_(origin), length_(length) {}

    void measureUpTo(double end);
    [[nodiscard]] double lengthBetween(double from, double to) const;
    [[nodiscard]] glm::dvec2 chordBetween(double from, double to) const;
    /// In the origin's frame.
    [[nodiscard]] PlanPoint onSpiral(double along) const;
    [[nodiscard]] PlanPoint onCubic(double along) const;

    PlanPoint origin_;
    double length_;
    double step_ = 1.0; ///< Of the parameter, between the entries of a table.

    Cubic turn_; ///< A spiral's heading.
    std::vector<glm::dvec2> knots_;

    Cubic forward_;
    Cubic left_;
    std::vector<double> lengths_; ///< Empty for a spiral.
    double stretch_ = 1.0;
};

} // namespace beamwright
