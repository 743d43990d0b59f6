#include "core/formats/png_file.h"

#include "core/base/limits.h"

#include <fmt/core.h>
#include <spng.h>

#include <algorithm>
#include <array>
#include <memory>

namespace beamwright {
namespace {

using PngContext = std::unique_ptr<spng_ctx, void (*)(spng_ctx*)>;

Ink inkOf(const std::array<std::uint16_t, 4>& rgba) {
    constexpr double highest = 65535.0;
    const auto [red, green, blue, alpha] = rgba;
    return {static_cast<float>((2126.0 * red + 7152.0 * green + 722.0 * blue) / 10000.0 / highest),
            static_cast<float>(alpha / highest)};
}

int appendBytes(spng_ctx* /*context*/, void* target, void* bytes, std::size_t count) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(bytes), count);
    return 0;
}

} // namespace

Result<Mask> decodePng(const std::string& file, std::string_view bytes) {
    if (!bytes.starts_with("\x89PNG")) {
        return fail(file, 0, "expected a PNG image, but this is none. Save it as PNG first.");
    }
    const auto damaged = [&](int error) {
        return fail(file, 0, fmt::format("this PNG image is damaged or cut short: {}.", spng_strerror(error)));
    };
    const PngContext context(spng_ctx_new(0), spng_ctx_free);
    constexpr std::size_t mostChunkBytes = 64'000'000;
    spng_set_chunk_limits(context.get(), mostChunkBytes, mostChunkBytes);
    spng_set_png_buffer(context.get(), bytes.data(), bytes.size());
    spng_ihdr header{};
    if (const int error = spng_get_ihdr(context.get(), &header); error != 0) {
        return damaged(error);
    }
    const std::size_t count = std::size_t{header.width} * header.height;
    if (count > limits::pixelsPerPicture) {
        return fail(file, 0,
                    fmt::format("an image may have {} million pixels, but this one has {} x {}.",
                                limits::pixelsPerPicture / 1'000'000, header.width, header.height));
    }
    std::vector<std::array<std::uint16_t, 4>> colours(count);
    if (const int error = spng_decode_image(context.get(), colours.data(), std::span(colours).size_bytes(),
                                            SPNG_FMT_RGBA16, SPNG_DECODE_TRNS);
        error != 0) {
        return damaged(error);
    }
    Mask picture{{static_cast<int>(header.width), static_cast<int>(header.height)}, std::vector<Ink>(count)};
    std::ranges::transform(colours, picture.inks.begin(), inkOf);
    return picture;
}

Result<Mask> readPng(const Path& path) {
    return readFile(path).and_then(
        [&](const std::string& bytes) { return decodePng(displayName(path), bytes); });
}

Result<std::string> encodePng(PixelSize size, int bits, std::span<const std::uint16_t> codes) {
    std::string file;
    const PngContext context(spng_ctx_new(SPNG_CTX_ENCODER), spng_ctx_free);
    spng_set_png_stream(context.get(), appendBytes, &file);
    // A sequence has thousands of images, and they are plain.
    spng_set_option(context.get(), SPNG_IMG_COMPRESSION_LEVEL, 1);
    spng_set_option(context.get(), SPNG_FILTER_CHOICE, SPNG_DISABLE_FILTERING);
    spng_ihdr header{.width = static_cast<std::uint32_t>(size.width),
                     .height = static_cast<std::uint32_t>(size.height),
                     .bit_depth = static_cast<std::uint8_t>(bits),
                     .color_type = SPNG_COLOR_TYPE_GRAYSCALE};
    const std::vector<std::uint8_t> narrow(codes.begin(), bits == 8 ? codes.end() : codes.begin());
    const auto samples = bits == 8 ? std::as_bytes(std::span(narrow)) : std::as_bytes(codes);
    int error = spng_set_ihdr(context.get(), &header);
    if (error == 0) {
        error = spng_encode_image(context.get(), samples.data(), samples.size(), SPNG_FMT_PNG,
                                  SPNG_ENCODE_FINALIZE);
    }
    if (error != 0) {
        return fail(fmt::format("an image could not be encoded: {}.", spng_strerror(error)));
    }
    return file;
}

} // namespace beamwright
