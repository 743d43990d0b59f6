#pragma once

#include <string_view>

namespace beamwright::gl {

/// The text of a file in shaders/, as compiled into the binary; empty for an unknown name.
[[nodiscard]] std::string_view shaderSource(std::string_view name);

} // namespace beamwright::gl
