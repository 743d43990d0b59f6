#pragma once

#include "core/lamp/beam.h"

#include <array>

namespace beamwright {

/// One of the five approaches of the IIHS headlight test.
struct Approach {
    std::string_view name;
    double radius = 0.0; ///< In metres; positive to the left, and 0 for the straight.
};

inline constexpr std::array<Approach, 5> approaches{{{"straight", 0.0},
                                                     {"left curve, 250 m", 250.0},
                                                     {"right curve, 250 m", -250.0},
                                                     {"left curve, 150 m", 150.0},
                                                     {"right curve, 150 m", -150.0}}};

struct Visibility {
    /// Along the lane, how far 5 lx holds unbroken on upright sensors 0.25 m high at either edge. They stand
    /// 1.65 m from the lane's middle, but for the straight's left edge at 4.95 m. 0 if it does not hold where
    /// they begin: at 10 m, or at 15 m for that left edge.
    PerSide<Metres> distance;
    /// The most from 5 to 10 m, 3 m to the left and 1.1 m high.
    Lux nearGlare;

    [[nodiscard]] Metres shorter() const { return std::min(distance.left, distance.right); }
};

inline constexpr Lux nearGlareLimit{10.0};

/// For a beam in the vehicle frame.
[[nodiscard]] Visibility visibilityOn(const Approach& approach, const Beam& beam);

} // namespace beamwright
