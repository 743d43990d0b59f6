#pragma once

#include "core/base/result.h"
#include "core/photometry/goniometry.h"

namespace beamwright {

/// What a reader of photometry makes of a file.
struct Imported {
    Distribution distribution; ///< In the goniometer's own angles, as goniometry.h lays them out.
    std::vector<Message> warnings;
    Goniometer type = Goniometer::TypeA;
    std::optional<Pointing> pointing; ///< If a type C file says how the lamp stood.
    std::string detected;             ///< Format, symmetry and the like, in a few words.
    std::string sheet;                ///< If it is one of several that were read from a workbook.
};

/// A thousand times the brightest searchlight. Sums of such values stay far inside the range of a float.
inline constexpr double mostCandela = 1e14;

} // namespace beamwright
