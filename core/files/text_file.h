#pragma once

#include "core/files/file_system.h"
#include "core/files/table_hints.h"

namespace beamwright {

/// A file's text in UTF-8, without a byte-order mark, every line ending in '\n' alone.
struct TextFile {
    std::string name;
    std::string text;
    bool endsMidLine = false; ///< The file had no line end after its last character.
    std::string encoding = "UTF-8";
    std::string sheet; ///< Of a workbook. Each line is then a row, with tabs between its cells.
    TableHints hints;

    /// The number of the last line.
    [[nodiscard]] std::size_t lineCount() const;
};

/// The one decoder of users' text: UTF-8, UTF-16 or UTF-32 of either byte order, or else a Windows code page,
/// with any line end.
[[nodiscard]] Result<TextFile> decodeText(std::string name, std::string bytes, const TableHints& hints = {});

[[nodiscard]] Result<TextFile> readTextFile(const Path& path);

/// Takes the first line off `text` and returns it without its end.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

} // namespace beamwright
