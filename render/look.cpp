#include "render/look.h"

#include <cmath>

namespace beamwright {

ColourTable toneTable(const NaturalLook& look, const ColourScale& scale) {
    // The curve of tone_map.frag. A test holds the two equal.
    ColourTable table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const double share = (static_cast<double>(i) + 0.5) / table.size();
        const double exposed = scale.lowest * std::pow(scale.highest / scale.lowest, share) / look.greyLevel;
        const double linear = exposed / (1.0 + exposed);
        const double encoded =
            linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1.0 / 2.4) - 0.055;
        table[i] = 0xFF000000U + 0x010101U * static_cast<std::uint32_t>(std::lround(255.0 * encoded));
    }
    return table;
}

} // namespace beamwright
