#pragma once

#include "core/road/route.h"

namespace beamwright {

enum class BuiltInRoad : std::uint8_t { Country, Motorway, Town, Tunnel };
inline constexpr Names<BuiltInRoad, 4> builtInRoadNames{{"country", "motorway", "town", "tunnel"}};

/// The usual route on it. The same one each time, made when first asked for.
[[nodiscard]] const SharedRoute& builtInRoute(BuiltInRoad road);

} // namespace beamwright
