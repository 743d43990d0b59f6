#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace beamwright {

/// The angles at which one axis of a distribution is sampled, in degrees. Steps may be uneven.
class Axis {
public:
    /// Between sample `index` and the next, `fraction` of the way.
    struct Position {
        std::size_t index = 0;
        double fraction = 0.0;
    };

    /// Throws std::invalid_argument unless there are at least two angles, strictly ascending.
    explicit Axis(std::vector<double> degrees);

    [[nodiscard]] static Axis even(double first, double step, std::size_t count);

    [[nodiscard]] const std::vector<double>& degrees() const { return degrees_; }
    [[nodiscard]] std::size_t size() const { return degrees_.size(); }
    [[nodiscard]] double operator[](std::size_t index) const { return degrees_[index]; }
    [[nodiscard]] double front() const { return degrees_.front(); }
    [[nodiscard]] double back() const { return degrees_.back(); }

    /// Whether all steps are equal, to within a millionth of a step.
    [[nodiscard]] bool isEven() const { return even_; }

    /// Nothing outside the axis. The ends belong to it, also after the rounding of a rotation.
    [[nodiscard]] std::optional<Position> locate(double angle) const;

    /// The angle at a fractional sample index, held to the ends.
    [[nodiscard]] double angleAt(double index) const;

    bool operator==(const Axis& other) const { return degrees_ == other.degrees_; }

private:
    std::vector<double> degrees_;
    double stepsPerDegree_ = 0.0;
    bool even_ = true;
};

/// The axis through all of the angles, in any order. Those within 1e-9 deg of each other count as one.
[[nodiscard]] Axis axisThrough(std::vector<double> degrees);

/// Columns run along H and rows along V.
struct Grid {
    Axis h;
    Axis v;

    bool operator==(const Grid&) const = default;
};

using SharedGrid = std::shared_ptr<const Grid>;

[[nodiscard]] SharedGrid makeGrid(Axis h, Axis v);

[[nodiscard]] inline bool sameGrid(const SharedGrid& first, const SharedGrid& second) {
    return first == second || *first == *second;
}

/// Rounds away the binary noise that arithmetic leaves on decimal angles, such as 0.30000000000000004.
[[nodiscard]] double tidyAngle(double degrees);

} // namespace beamwright
