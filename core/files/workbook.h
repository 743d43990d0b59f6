#pragma once

#include "core/files/text_file.h"

#include <vector>

namespace beamwright {

/// Whether the bytes start as a spreadsheet's own file does, of a kind that can be read or not.
[[nodiscard]] bool looksLikeWorkbook(std::string_view bytes);

/// The sheet of an Excel workbook that the hints name. If they name none, or "all", the visible sheets that
/// hold a table of numbers, of which there is at least one.
[[nodiscard]] Result<std::vector<TextFile>> readWorkbook(const std::string& name, std::string_view bytes,
                                                         const TableHints& hints);

inline constexpr std::string_view allSheets = "all";

} // namespace beamwright
