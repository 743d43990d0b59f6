#pragma once

#include "core/base/embedded_file.h"

#include <algorithm>
#include <span>

namespace beamwright::gl {

/// The files of shaders/.
[[nodiscard]] std::span<const EmbeddedFile> shaderSources();

/// Empty for an unknown name.
[[nodiscard]] inline std::string_view shaderSource(std::string_view name) {
    const auto found = std::ranges::find(shaderSources(), name, &EmbeddedFile::name);
    return found == shaderSources().end() ? std::string_view() : found->text;
}

} // namespace beamwright::gl
