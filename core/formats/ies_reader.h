#pragma once

#include "core/formats/imported.h"
#include "core/formats/text_file.h"

namespace beamwright {

/// Whether the text has the TILT line of an IES file.
[[nodiscard]] bool looksLikeIes(const TextFile& file);

/// Reads IES LM-63 photometry of type A. A horizontal range that starts at 0 is mirrored to the left.
[[nodiscard]] Result<Imported> readIes(const TextFile& file);

} // namespace beamwright
