#pragma once

#include "core/lamp/design.h"
#include "core/photometry/field.h"

#include <nlohmann/json_fwd.hpp>

namespace beamwright {

/// One module's levels as an image of codes. A segmented module is one row, in the order of its sources.
struct ListPlane {
    Side side = Side::Left;
    ModuleRun run;
    PixelSize size;
    int bits = 0; ///< Of its codes.

    /// "left-2", with the module's number from 1.
    [[nodiscard]] std::string name() const;

    /// Of some of its levels. They are rounded down, which is the safe side.
    void encode(std::span<const float> levels, std::span<std::uint16_t> codes) const;

    /// A PNG file of its part of a lamp's levels. It must have 8 or 16 bits.
    [[nodiscard]] Result<std::string> imageOf(const Levels& levels) const;
};

/// The left lamp's modules, then the right one's. `bits` is for all or, if 0, each has its module's, and 16
/// where that is unquantised. They point into the design.
[[nodiscard]] std::vector<ListPlane> listPlanes(const Design& design, int bits);

struct ListSubject;

/// What a reader must know, with a list of the planes under "modules".
[[nodiscard]] nlohmann::ordered_json describePlanes(const ListSubject& subject);

} // namespace beamwright
