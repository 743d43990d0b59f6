#pragma once

#include "core/lamp/design.h"

namespace beamwright {

inline constexpr int usualPixelBits = 8;

/// The sum of an imported module's sources, of which there must be one.
[[nodiscard]] SharedDistribution fullOnOf(const Module& imported);

/// A pixel module of that name in its place.
[[nodiscard]] Module asPixelModule(Module imported, const PixelOptics& optics);

/// Fails if the module's optics are unsound, or a lamp has no room for so many more pixels.
[[nodiscard]] Status checkRoomFor(const Design& design, LampChoice lamps, const Module& module);

/// Gives a pixel module other optics. In every function, each new pixel takes the level that its direction had.
/// On failure the design stays as it was.
[[nodiscard]] Status setPixelOptics(Design& design, Side side, std::size_t module, const PixelOptics& optics);

} // namespace beamwright
