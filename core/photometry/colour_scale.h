#pragma once

#include "core/base/named.h"

#include <cstdint>
#include <span>
#include <vector>

namespace beamwright {

enum class ColourMap : std::uint8_t { Inferno, Viridis, Rainbow, Grey };
inline constexpr Names<ColourMap, 4> colourMapNames{{"inferno", "viridis", "rainbow", "grey"}};

/// 256 sRGB colours as 0xAARRGGBB, from the lowest value to the highest.
using ColourTable = std::array<std::uint32_t, 256>;

[[nodiscard]] ColourTable colourTable(ColourMap map);

/// Through evenly spaced 0xRRGGBB colours.
[[nodiscard]] ColourTable colourTable(std::span<const std::uint32_t> anchors);

/// Blue through near black to orange, for what is centred on no change. It is steepest in the middle, so that
/// small changes show beside large ones.
[[nodiscard]] ColourTable divergingColours();

/// The logarithmic range of a false-colour picture.
struct ColourScale {
    double lowest = 1.0;
    double highest = 1e5;

    bool operator==(const ColourScale&) const = default;
};

/// Five decades that end on the first of 1, 3, 10, 30... at or above `peak`.
[[nodiscard]] ColourScale fiveDecadesTo(double peak);

/// The colour of each value. Values beyond the scale get those of its ends.
[[nodiscard]] std::vector<std::uint32_t> inFalseColour(std::span<const float> values, const ColourScale& scale,
                                                       const ColourTable& colours);

/// Those of ..., 0.3, 1, 3, 10, ... that lie on the scale, ascending.
[[nodiscard]] std::vector<double> roundLevels(const ColourScale& scale);

} // namespace beamwright
