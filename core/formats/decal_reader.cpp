#include "core/formats/decal_reader.h"

#include <fmt/core.h>
#include <stb_image.h>

#include <algorithm>

namespace beamwright {
namespace {

constexpr int longestPictureSide = 16'384;

Decal halved(const Decal& decal) {
    const auto [width, height] = decal.size;
    Decal half{{(width + 1) / 2, (height + 1) / 2}, {}};
    half.texels.reserve(4 * half.size.count());
    const auto at = [&](int column, int row, int channel) {
        return decal
            .texels[4 * (static_cast<std::size_t>(std::min(row, decal.size.height - 1)) * decal.size.width +
                         std::min(column, decal.size.width - 1)) +
                    channel];
    };
    for (int row = 0; row < height; row += 2) {
        for (int column = 0; column < width; column += 2) {
            for (int channel = 0; channel < 4; ++channel) {
                const int sum = at(column, row, channel) + at(column + 1, row, channel) +
                                at(column, row + 1, channel) + at(column + 1, row + 1, channel);
                half.texels.push_back(static_cast<std::uint8_t>((sum + 2) / 4));
            }
        }
    }
    return half;
}

} // namespace

Result<Decal> decodeDecal(const std::string& name, std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    Decal decal;
    int channels = 0;
    if (stbi_info_from_memory(data, length, &decal.size.width, &decal.size.height, &channels) == 0) {
        return fail(name, 0, "expected a PNG, JPEG, TGA or BMP picture.");
    }
    if (std::max(decal.size.width, decal.size.height) > longestPictureSide || decal.size.count() == 0) {
        return fail(name, 0, fmt::format("expected a picture of 1 to {} pixels a side.", longestPictureSide));
    }
    const std::unique_ptr<stbi_uc, void (*)(void*)> texels(
        stbi_load_from_memory(data, length, &decal.size.width, &decal.size.height, &channels, 4),
        stbi_image_free);
    if (!texels) {
        return fail(name, 0, "the picture is damaged.");
    }
    decal.texels.assign(texels.get(), texels.get() + 4 * decal.size.count());
    while (std::max(decal.size.width, decal.size.height) > longestDecalSide) {
        decal = halved(decal);
    }
    return decal;
}

} // namespace beamwright
