#pragma once

#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

[[nodiscard]] bool looksLikeExr(std::string_view bytes);

/// Reads the channel Y, the only channel, or the luminance of R, G and B, as candela. The angles come from the
/// options or else from the attributes that exr_writer.h names.
[[nodiscard]] Result<Imported> readExr(const std::string& name, std::string_view bytes,
                                       const ReadOptions& options);

} // namespace beamwright
