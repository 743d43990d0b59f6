#pragma once

#include "core/formats/file_system.h"

namespace beamwright {

/// A file's text in UTF-8, without a byte-order mark, every line ending in '\n' alone.
struct TextFile {
    std::string name;
    std::string text;
    bool endsMidLine = false; ///< The file had no line end after its last character.
};

/// The one decoder of users' text: UTF-8, UTF-16 of either byte order, or else Windows-1252, with any line end.
[[nodiscard]] Result<TextFile> decodeText(std::string name, std::string bytes);

[[nodiscard]] Result<TextFile> readTextFile(const Path& path);

/// Takes the first line off `text` and returns it without its end.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

} // namespace beamwright
