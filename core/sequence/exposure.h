#pragma once

#include "core/sequence/protection.h"

namespace beamwright {

/// What a road user gets from our lamps at one tick.
struct Exposure {
    std::size_t id = 0;
    Patch patch;
    Lux peak; ///< The most on its protected area.
    Lux limit;
    bool lowBeamOver = false; ///< The low beam alone breaks the limit.
    bool overLimit = false; ///< Our added light takes a point over the limit, or adds too much to one that is.

    bool operator==(const Exposure&) const = default;
};

} // namespace beamwright
