#pragma once

#include "core/base/progress.h"
#include "core/formats/file_system.h"
#include "core/lamp/lamp.h"

namespace beamwright {

struct ImportOptions {
    bool mirror = false; ///< Swap left and right.
};

struct ImportedModule {
    Module module;
    std::vector<Message> warnings;
};

/// The files that an import reads, in natural order. What a folder holds besides is named in `warnings`.
[[nodiscard]] Result<std::vector<Path>> expandFolders(std::span<const Path> paths,
                                                      std::vector<Message>& warnings);

/// An unquantised module with one source per file, in natural order, arranged in a matrix by where they shine.
/// A folder stands for the photometry files directly in it. The first file that cannot be read fails the whole.
[[nodiscard]] Result<ImportedModule>
importModule(std::span<const Path> paths, const ImportOptions& options = {}, const Progress& progress = {});

} // namespace beamwright
