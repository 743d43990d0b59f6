#pragma once

#include "core/base/result.h"
#include "core/base/units.h"

#include <glm/vec2.hpp>

#include <string_view>
#include <vector>

namespace beamwright {

/// From a source's level to the PWM duty that gives it, both 0 to 1. It starts at (0, 0) and never falls.
struct DutyCurve {
    double gamma = 1.0;             ///< duty = level^gamma, where there are no points.
    std::vector<glm::dvec2> points; ///< Level and duty, joined by straight lines. The last level is 1.

    [[nodiscard]] bool isLinear() const { return points.empty() && gamma == 1.0; }
    bool operator==(const DutyCurve&) const = default;
};

/// What the control unit needs to know of one source.
struct Wiring {
    int channel = 0;    ///< Unique within the lamp.
    double watts = 0.0; ///< At full duty.
    DutyCurve duty;

    bool operator==(const Wiring&) const = default;
};

inline constexpr int highestChannel = 9'999'999;
inline constexpr Bounds wattBounds{0.0, 10'000.0};

[[nodiscard]] double dutyAt(const DutyCurve& curve, double level);

/// The lowest level that has this duty, or 1 if none has.
[[nodiscard]] double levelAtDuty(const DutyCurve& curve, double duty);

/// "linear", "gamma 2.2", or pairs of level and duty in percent, as in "0:0 50:42 100:100".
[[nodiscard]] Result<DutyCurve> parseDutyCurve(std::string_view text);
[[nodiscard]] std::string dutyCurveText(const DutyCurve& curve);

} // namespace beamwright
