#pragma once

#include "core/files/text_file.h"
#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// Whether the text has the TILT line of an IES file near its start.
[[nodiscard]] bool looksLikeIes(const TextFile& file);

/// Reads IES LM-63 of any edition and type, and unfolds the symmetry that its horizontal range implies.
[[nodiscard]] Result<Imported> readIes(const TextFile& file, const ReadOptions& options);

} // namespace beamwright
