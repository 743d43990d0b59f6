#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace beamwright {

/// Takes one row and its line end off `text`, and returns how many lines that was: a quoted cell may span
/// several. The cells are trimmed and unquoted, and the last is never empty. A space as delimiter stands for
/// any run of blanks. Cells beyond one more than `limits::cellsPerRow` are left out.
std::size_t takeRow(std::string_view& text, char delimiter, std::vector<std::string_view>& cells);

/// The delimiter that Excel's "sep=;" line names, if `text` starts with one.
[[nodiscard]] std::optional<char> declaredDelimiter(std::string_view text);

/// The one that splits the first and last lines into the most numbers and the least else.
[[nodiscard]] char detectDelimiter(std::string_view text);

} // namespace beamwright
