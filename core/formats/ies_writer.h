#pragma once

#include "core/photometry/distribution.h"

#include <string>

namespace beamwright {

/// IES LM-63-2002 of type A, in absolute photometry. `title` may be any text.
[[nodiscard]] std::string writeIes(const Distribution& distribution, std::string_view title);

} // namespace beamwright
