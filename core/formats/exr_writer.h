#pragma once

#include "core/base/result.h"
#include "core/photometry/field.h"

#include <map>

namespace beamwright {

/// An OpenEXR image with a 32-bit float channel per name. All fields must be of one size.
[[nodiscard]] Result<std::string> writeExr(const std::map<std::string, Field>& channels);

} // namespace beamwright
