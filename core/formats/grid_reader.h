#pragma once

#include "core/files/text_file.h"
#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// Reads a table of candela with H along its first row and V down its first column, each in either order, or
/// one with the three columns H, V and I.
[[nodiscard]] Result<Imported> readCandelaGrid(const TextFile& file, const ReadOptions& options);

} // namespace beamwright
