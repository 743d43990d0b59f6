#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"

namespace beamwright {

/// The text of a file, or the sheets of a workbook: the one that the hints name, all with a table if they say
/// "all", and otherwise the first of those, with a warning if there are more.
[[nodiscard]] Result<std::vector<TextFile>> decodeTables(std::string name, std::string bytes,
                                                         const TableHints& hints, const Warn& warn);

/// The same for a file that stands for one table.
[[nodiscard]] Result<TextFile> readTableFile(const Path& path, const TableHints& hints, const Warn& warn);

} // namespace beamwright
