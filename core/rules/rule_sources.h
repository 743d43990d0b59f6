#pragma once

#include "core/base/embedded_file.h"

#include <span>

namespace beamwright {

/// The files of resources/rules.
[[nodiscard]] std::span<const EmbeddedFile> ruleSources();

} // namespace beamwright
