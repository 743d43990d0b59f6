#pragma once

#include "core/base/warn.h"
#include "core/formats/written_axis.h"

#include <cstdint>
#include <optional>

// The C planes of type C photometry, which IES and EULUMDAT share.
namespace beamwright {

/// In the order of EULUMDAT's numbers for them.
enum class Symmetry : std::uint8_t { None, Rotational, AboutC0, AboutC90, Quadrants };

/// "symmetric about the C0-C180 plane"
[[nodiscard]] std::string_view symmetryText(Symmetry symmetry);

inline constexpr Bounds cPlaneBounds{-360.0, 720.0};
inline constexpr Bounds gammaBounds{0.0, 180.0};

/// Planes that pass through 0, as in 270, 315, 0, 45, become 270, 315, 360, 405.
void unwrap(WrittenAxis& planes);

/// A lamp that was measured about 0 deg only may list 0 to 20 and 340 to 360. That becomes -20 to 20, rather
/// than have light made up across the gap. Nothing for other angles.
[[nodiscard]] std::optional<AxisMap> joinedAcrossZero(AxisMap angles);

/// All planes that the written ones stand for. Without symmetry, the circle is closed only if its gap is not
/// much wider than the steps: otherwise that part was not measured, and a warning says so.
[[nodiscard]] AxisMap unfoldedPlanes(const std::string& file, const WrittenAxis& planes, Symmetry symmetry,
                                     const Warn& warn);

} // namespace beamwright
