#pragma once

#include <string_view>

namespace beamwright {

/// A text file that cmake/embed_files.cmake compiled into the binary.
struct EmbeddedFile {
    std::string_view name;
    std::string_view text;
};

} // namespace beamwright
