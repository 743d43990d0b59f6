#include "core/photometry/colour_scale.h"

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// Evenly spaced colours of each map. Inferno and viridis are by van der Walt, Smith and Firing (CC0).
std::vector<std::uint32_t> anchorsOf(ColourMap map) {
    switch (map) {
    case ColourMap::Inferno:
        return {0x000004, 0x160B39, 0x420A68, 0x6A176E, 0x932667, 0xBC3754,
                0xDD513A, 0xF37819, 0xFCA50A, 0xF6D746, 0xFCFFA4};
    case ColourMap::Viridis:
        return {0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C,
                0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725};
    case ColourMap::Rainbow:
        return {0x000020, 0x0000C0, 0x0070FF, 0x00E0E0, 0x00D000, 0xF0F000, 0xFF8000, 0xF00000, 0xFFFFFF};
    case ColourMap::Grey:
        break;
    }
    return {0x000000, 0xFFFFFF};
}

} // namespace

ColourTable colourTable(ColourMap map) {
    return colourTable(anchorsOf(map));
}

ColourTable divergingColours() {
    constexpr std::array<std::uint32_t, 13> anchors{0xC4E6FF, 0x9ACFFA, 0x6CB4F2, 0x4596E0, 0x2E74B8,
                                                    0x24507F, 0x15171B, 0x74461A, 0xAD6318, 0xDA821F,
                                                    0xF3A241, 0xFCC274, 0xFFE0AE};
    return colourTable(anchors);
}

ColourTable colourTable(std::span<const std::uint32_t> anchors) {
    ColourTable table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const double place = static_cast<double>(i * (anchors.size() - 1)) / (table.size() - 1);
        const std::size_t below = std::min(static_cast<std::size_t>(place), anchors.size() - 2);
        table[i] = 0xFF000000;
        for (const unsigned shift : {0U, 8U, 16U}) {
            const double channel =
                std::lerp((anchors[below] >> shift) & 0xFFU, (anchors[below + 1] >> shift) & 0xFFU,
                          place - static_cast<double>(below));
            table[i] |= static_cast<std::uint32_t>(std::lround(channel)) << shift;
        }
    }
    return table;
}

ColourScale fiveDecadesTo(double peak) {
    const double top = std::max(peak, 1e-3);
    const double decade = std::pow(10.0, std::ceil(std::log10(top)));
    const double highest = top <= 0.3 * decade ? 0.3 * decade : decade;
    return {highest * 1e-5, highest};
}

std::vector<std::uint32_t> inFalseColour(std::span<const float> values, const ColourScale& scale,
                                         const ColourTable& colours) {
    const auto lowest = static_cast<float>(scale.lowest);
    const float start = std::log2(lowest);
    const auto count = static_cast<float>(colours.size());
    const float entriesPerOctave = count / static_cast<float>(std::log2(scale.highest / scale.lowest));
    std::vector<std::uint32_t> pixels(values.size());
    std::ranges::transform(values, pixels.begin(), [&](float value) {
        const float entry = value > lowest ? (std::log2(value) - start) * entriesPerOctave : 0.0F;
        return colours[static_cast<std::size_t>(std::min(entry, count - 1.0F))];
    });
    return pixels;
}

std::vector<double> roundLevels(const ColourScale& scale) {
    std::vector<double> levels;
    const auto first = static_cast<int>(std::floor(std::log10(scale.lowest)));
    const auto last = static_cast<int>(std::ceil(std::log10(scale.highest)));
    for (int exponent = first; exponent <= last; ++exponent) {
        for (const double mantissa : {1.0, 3.0}) {
            const double level = mantissa * std::pow(10.0, exponent);
            if (level >= scale.lowest * 0.999 && level <= scale.highest * 1.001) {
                levels.push_back(level);
            }
        }
    }
    return levels;
}

} // namespace beamwright
