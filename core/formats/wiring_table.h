#pragma once

#include "core/files/text_file.h"
#include "core/lamp/design.h"

namespace beamwright {

/// The design with the wiring of a table: the column source, and any of lamp, channel, watts and curve. What
/// the table leaves out or empty stays as it is.
[[nodiscard]] Result<Design> readWiring(const TextFile& file, Design design);

[[nodiscard]] std::string writeWiring(const Design& design);

} // namespace beamwright
