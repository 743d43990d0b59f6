#pragma once

#include "core/base/result.h"
#include "core/photometry/distribution.h"
#include "core/photometry/field.h"

#include <map>

namespace beamwright {

// Text attributes with the angle of each column from the left, and of each row from the top, between spaces.
inline constexpr const char* exrColumnsAttribute = "anglesH";
inline constexpr const char* exrRowsAttribute = "anglesV";

/// An OpenEXR image with a 32-bit float channel per name. All fields must be of one size.
[[nodiscard]] Result<std::string> writeExr(const std::map<std::string, Field>& channels,
                                           const std::map<std::string, std::string>& attributes = {});

/// Candela in the channel Y, with the angles that make it photometry.
[[nodiscard]] Result<std::string> writeCandelaExr(const Field& candela, std::span<const double> across,
                                                  std::span<const double> down, std::string_view title);

/// A pixel per sample.
[[nodiscard]] Result<std::string> writeCandelaExr(const Distribution& distribution, std::string_view title);

} // namespace beamwright
