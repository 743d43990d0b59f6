#pragma once

#include "core/files/file_system.h"
#include "core/photometry/mask.h"

#include <cstdint>
#include <span>

namespace beamwright {

/// Any PNG of 1 to 16 bits. A code counts as it is, whatever gamma the file declares: the highest is the
/// level 1. A colour counts by its luma, and transparency as no cover.
[[nodiscard]] Result<Mask> decodePng(const std::string& file, std::string_view bytes);
[[nodiscard]] Result<Mask> readPng(const Path& path);

/// A grey PNG of 8 or 16 bits, from codes row by row.
[[nodiscard]] Result<std::string> encodePng(PixelSize size, int bits, std::span<const std::uint16_t> codes);

} // namespace beamwright
