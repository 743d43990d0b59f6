#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/files/file_system.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// What was read for one source, still in the angles of its goniometer.
struct SourceFile {
    Path path;
    std::string name; ///< Of the file and, if a workbook gave several, the sheet.
    std::string detected;
    Measurement measurement;
    std::optional<Pointing> pointing; ///< If the file says.
    std::vector<Message> warnings;
};

/// Hears of a file that cannot be read, and says whether to go on without it.
using OnUnreadable = std::function<bool(const Path& path, const Message& error)>;

/// In the order of `files`. Equal grids are shared. Without `onUnreadable`, one bad file fails the whole.
[[nodiscard]] Result<std::vector<SourceFile>> readSourceFiles(std::span<const Path> files,
                                                              const ReadOptions& options,
                                                              const Progress& progress = {},
                                                              const OnUnreadable& onUnreadable = {});

} // namespace beamwright
