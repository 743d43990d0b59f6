#pragma once

#include "core/formats/imported.h"
#include "core/formats/text_file.h"

namespace beamwright {

/// Reads a table of candela with H along its first row and V down its first column, each in either order.
[[nodiscard]] Result<Imported> readCandelaGrid(const TextFile& file);

} // namespace beamwright
