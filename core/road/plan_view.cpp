#include "core/road/plan_view.h"

#include <array>
#include <cmath>

namespace beamwright {
namespace {

/// By five-point Gauss-Legendre quadrature.
template <typename Function>
auto integral(double from, double to, const Function& function) {
    constexpr std::array<std::pair<double, double>, 2> nodes{
        {{0.5384693101056831, 0.4786286704993665}, {0.9061798459386640, 0.2369268850561891}}};
    const double middle = (from + to) / 2.0;
    const double half = (to - from) / 2.0;
    auto sum = 0.5688888888888889 * function(middle);
    for (const auto& [place, weight] : nodes) {
        sum += weight * (function(middle - place * half) + function(middle + place * half));
    }
    return sum * half;
}

glm::dvec2 unitAt(double heading) {
    return {std::cos(heading), std::sin(heading)};
}

} // namespace

glm::dvec2 PlanPoint::forward() const {
    return unitAt(heading);
}

glm::dvec2 PlanPoint::left() const {
    return {-std::sin(heading), std::cos(heading)};
}

PlanCurve PlanCurve::spiral(const PlanPoint& origin, double length, double firstCurvature,
                            double lastCurvature) {
    PlanCurve curve(origin, length);
    curve.turn_ = {.b = firstCurvature, .c = (lastCurvature - firstCurvature) / (2.0 * length)};
    // A step turns by half a radian at most, unless the curve winds round more than any road does.
    const double sharpest = std::max(std::abs(firstCurvature), std::abs(lastCurvature));
    const auto steps = static_cast<std::size_t>(std::min(2.0 * sharpest * length, 255.0)) + 1;
    curve.step_ = length / static_cast<double>(steps);
    curve.knots_.emplace_back(0.0);
    for (std::size_t i = 1; i < steps; ++i) {
        const double to = static_cast<double>(i) * curve.step_;
        curve.knots_.push_back(curve.knots_.back() + curve.chordBetween(to - curve.step_, to));
    }
    return curve;
}

PlanCurve PlanCurve::polynomial(const PlanPoint& origin, double length, const Cubic& left) {
    PlanCurve curve(origin, length);
    curve.forward_ = {.b = 1.0};
    curve.left_ = left;
    curve.measureUpTo(length); // It cannot get further ahead than it is long.
    return curve;
}

PlanCurve PlanCurve::parametric(const PlanPoint& origin, double length, const Cubic& forward, const Cubic& left,
                                double end) {
    PlanCurve curve(origin, length);
    curve.forward_ = forward;
    curve.left_ = left;
    curve.measureUpTo(end);
    curve.stretch_ = curve.lengths_.back() / length;
    return curve;
}

void PlanCurve::measureUpTo(double end) {
    constexpr int steps = 16;
    step_ = end / steps;
    lengths_.push_back(0.0);
    for (int i = 0; i < steps; ++i) {
        lengths_.push_back(lengths_.back() + lengthBetween(i * step_, (i + 1) * step_));
    }
}

double PlanCurve::lengthBetween(double from, double to) const {
    return integral(from, to, [&](double p) { return std::hypot(forward_.slopeAt(p), left_.slopeAt(p)); });
}

glm::dvec2 PlanCurve::chordBetween(double from, double to) const {
    return integral(from, to, [&](double along) { return unitAt(turn_.at(along)); });
}

PlanPoint PlanCurve::onSpiral(double along) const {
    const std::size_t knot = std::min(static_cast<std::size_t>(along / step_), knots_.size() - 1);
    return {knots_[knot] + chordBetween(static_cast<double>(knot) * step_, along), turn_.at(along)};
}

PlanPoint PlanCurve::onCubic(double along) const {
    const double wanted = along * stretch_;
    const auto next = std::ranges::upper_bound(lengths_.begin() + 1, lengths_.end() - 1, wanted);
    const double first = static_cast<double>(next - lengths_.begin() - 1) * step_;
    const double rest = wanted - next[-1];
    double p = first + step_ * std::min(rest / std::max(*next - next[-1], 1e-12), 1.0);
    for (int round = 0; round < 4; ++round) {
        const double speed = std::max(std::hypot(forward_.slopeAt(p), left_.slopeAt(p)), 1e-12);
        p = std::clamp(p + (rest - lengthBetween(first, p)) / speed, first, first + step_);
    }
    // A curve may start at rest, and has its direction only just after.
    const double moving = std::max(p, 1e-9 * step_);
    return {{forward_.at(p), left_.at(p)}, std::atan2(left_.slopeAt(moving), forward_.slopeAt(moving))};
}

PlanPoint PlanCurve::at(double along) const {
    const double within = std::clamp(along, 0.0, length_);
    const PlanPoint own = lengths_.empty() ? onSpiral(within) : onCubic(within);
    const glm::dvec2 place = own.position + (along - within) * own.forward();
    return {origin_.position + place.x * origin_.forward() + place.y * origin_.left(),
            origin_.heading + own.heading};
}

} // namespace beamwright
