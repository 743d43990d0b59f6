#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"
#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// Reads an intensity list in CSV for a design, by source or by channel. Sources without a column are off.
[[nodiscard]] Result<std::shared_ptr<const Recording>> readList(const TextFile& file, const Design& design,
                                                                const Warn& warn);

} // namespace beamwright
