#include "render/frame/look.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

NaturalLook lookOf(const Vision& vision, double greyLevel, const Ray& gaze) {
    return {greyLevel,
            vision.white,
            vision.bloom,
            vision.streaks,
            vision.cones,
            vision.amplification.on ? std::optional(Amplifier{vision.amplification, gaze}) : std::nullopt};
}

ColourTable toneTable(const NaturalLook& look, const ColourScale& scale) {
    // The curve of tone_map.frag. A test holds the two equal.
    ColourTable table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const double share = (static_cast<double>(i) + 0.5) / table.size();
        const double exposed = scale.lowest * std::pow(scale.highest / scale.lowest, share) / look.greyLevel;
        const double linear =
            std::min(exposed * (1.0 + exposed / (look.white * look.white)) / (1.0 + exposed), 1.0);
        const double encoded =
            linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1.0 / 2.4) - 0.055;
        table[i] = 0xFF000000U + 0x010101U * static_cast<std::uint32_t>(std::lround(255.0 * encoded));
    }
    return table;
}

} // namespace beamwright
