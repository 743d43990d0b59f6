#pragma once

#include "core/base/units.h"

#include <QString>

#include <vector>

namespace beamwright {

struct Tick {
    double position = 0.0; ///< On the view's plane.
    double value = 0.0;    ///< In the unit that the label shows.
    QString label;
};

/// The marks along the two edges of a picture.
struct Rulers {
    std::vector<Tick> across;
    std::vector<Tick> up;
};

/// What a ruler's numbers mean.
struct RulerStyle {
    const char* unit = "";
    const char* negative = nullptr; ///< Letters in place of a sign, such as "L" and "R".
    const char* positive = nullptr;
    double spacing = 76.0; ///< The least distance between ticks, in pixels.
};

inline constexpr RulerStyle horizontalAngles{"°", "L", "R"};
inline constexpr RulerStyle verticalAngles{"°", "D", "U", 34.0};

/// Multiples of 1, 2 or 5 times a power of ten over `range`, which is `pixels` long.
[[nodiscard]] std::vector<Tick> evenTicks(Bounds range, double pixels, const RulerStyle& style);

/// Round angles on a plane where an angle lies at `origin` + `distance` x its tangent.
[[nodiscard]] std::vector<Tick> tangentTicks(Bounds range, double pixels, const RulerStyle& style,
                                             double origin, double distance);

} // namespace beamwright
