#pragma once

#include "core/photometry/distribution.h"
#include "core/photometry/field.h"

#include <string>

namespace beamwright {

inline constexpr std::string_view candelaGridCorner = "V\\H";
inline constexpr std::string_view wallGridCorner = "z\\y";
inline constexpr std::string_view birdGridCorner = "x\\y";

/// A value per sample, with the highest V at the top.
[[nodiscard]] Field fieldOf(const Distribution& distribution);

// Every number is written with the digits that give back the same value.

/// H along the first row, V down the first column from the top.
[[nodiscard]] std::string writeCandelaGrid(const Distribution& distribution);

/// `across` along the first row and `down` along the first column, one entry per column and row of `field`.
[[nodiscard]] std::string writeGrid(std::string_view corner, std::span<const double> across,
                                    std::span<const double> down, const Field& field);

} // namespace beamwright
