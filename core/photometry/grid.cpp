#include "core/photometry/grid.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace beamwright {

Axis::Axis(std::vector<double> degrees) : degrees_(std::move(degrees)) {
    const auto outOfOrder = [](double before, double after) { return !(before < after); };
    if (size() < 2 || std::ranges::adjacent_find(degrees_, outOfOrder) != degrees_.end()) {
        throw std::invalid_argument("an axis needs at least two angles, strictly ascending");
    }
    stepsPerDegree_ = static_cast<double>(size() - 1) / (back() - front());
    for (std::size_t i = 0; i < size() && even_; ++i) {
        even_ = std::abs((degrees_[i] - front()) * stepsPerDegree_ - static_cast<double>(i)) < 1e-6;
    }
}

Axis Axis::even(double first, double step, std::size_t count) {
    std::vector<double> degrees(count);
    for (std::size_t i = 0; i < count; ++i) {
        degrees[i] = tidyAngle(first + step * static_cast<double>(i));
    }
    return Axis(std::move(degrees));
}

std::optional<Axis::Position> Axis::locate(double angle) const {
    constexpr double slack = 1e-9;
    const bool inside = angle >= front() - slack && angle <= back() + slack;
    if (!inside) {
        return std::nullopt;
    }
    const std::ptrdiff_t below = even_ ? static_cast<std::ptrdiff_t>((angle - front()) * stepsPerDegree_)
                                       : std::ranges::upper_bound(degrees_, angle) - degrees_.begin() - 1;
    const auto index = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(below, 0, std::ssize(degrees_) - 2));
    const double fraction = (angle - degrees_[index]) / (degrees_[index + 1] - degrees_[index]);
    return Position{index, std::clamp(fraction, 0.0, 1.0)};
}

double Axis::angleAt(double index) const {
    const double inside = std::clamp(index, 0.0, static_cast<double>(size() - 1));
    const std::size_t below = std::min(static_cast<std::size_t>(inside), size() - 2);
    return std::lerp(degrees_[below], degrees_[below + 1], inside - static_cast<double>(below));
}

Axis axisThrough(std::vector<double> degrees) {
    std::ranges::sort(degrees);
    const auto repeats = std::ranges::unique(degrees, [](double a, double b) { return b - a < 1e-9; });
    degrees.erase(repeats.begin(), repeats.end());
    return Axis(std::move(degrees));
}

SharedGrid makeGrid(Axis h, Axis v) {
    return std::make_shared<const Grid>(Grid{std::move(h), std::move(v)});
}

double tidyAngle(double degrees) {
    return std::round(degrees * 1e10) / 1e10 + 0.0; // Adding 0 turns -0 into 0.
}

} // namespace beamwright
