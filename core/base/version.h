#pragma once

#include <string_view>

namespace beamwright {

/// The release, as "major.minor.patch".
[[nodiscard]] std::string_view version();

} // namespace beamwright
