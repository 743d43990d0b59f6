#pragma once

#include "core/fit/fit_space.h"

#include <map>

namespace beamwright {

/// A requirement at one place, as a margin that is linear in the levels: constant + factors . levels.
struct LinearMargin {
    std::size_t requirement = 0;
    double constant = 0.0;
    std::vector<double> factors;

    [[nodiscard]] double at(const FitSpace::Point& point) const { return constant + dot(factors, point); }
};

/// A rule as linear conditions on the levels. A zone holds at thousands of places, of which only a few decide.
/// So conditions are gathered where trial levels do worst, until no new place turns up.
///
/// The linearity of a cut-off gives no condition. Rule and space must outlive this.
class Conditions {
public:
    Conditions(const Rule& rule, Specimen specimen, const FitSpace& space);

    /// Adds the places at which these levels fall short of `wanted`, a margin for each requirement. Returns
    /// whether there was a new one.
    bool gather(const FitSpace::Point& point, std::span<const double> wanted);

    /// Until the next gathering, asks for a requirement's least peak at this place, and not where it now is.
    void holdPeakAt(std::size_t requirement, Direction place);

    /// A margin to a relative limit is exact at `near`, and has the right sign everywhere.
    [[nodiscard]] std::vector<LinearMargin> margins(const FitSpace::Point& near) const;

private:
    /// constant + factors . levels
    struct Amount {
        double constant = 0.0;
        std::vector<double> factors;
    };
    /// margin = (more - less) / whole
    struct Condition {
        Amount more;
        Amount less;
        Amount whole;
    };
    /// Where a condition holds: the requirement, whether at its maximum, and the H and V of two places.
    using Place = std::tuple<std::size_t, bool, std::array<double, 4>>;
    /// One limit of one requirement, as trial levels meet it.
    struct Trial {
        const Judge& judge;
        const Finding& finding;
        const Requirement& requirement;
        const Limit& limit;
        bool isMax = false;
        double wanted = 0.0;
    };

    [[nodiscard]] Amount sumOver(std::span<const Weighted> places) const;
    [[nodiscard]] Amount candelaAt(Direction place, double factor = 1.0) const;
    void hold(const Trial& trial, Direction at, bool lasting, const std::function<Amount()>& value);
    void gatherExtremes(const Trial& trial);
    void gatherGradient(const Trial& trial);
    void gatherLimit(const Trial& trial);

    const Rule* rule_;
    Specimen specimen_;
    const FitSpace* space_;
    std::map<Place, Condition> lasting_;
    /// Those that follow the levels, such as "enough light where the beam now peaks". Each gathering renews
    /// them.
    std::map<Place, Condition> passing_;
};

} // namespace beamwright
