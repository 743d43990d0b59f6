#pragma once

#include "core/base/warn.h"
#include "core/files/file_system.h"

#include <span>

namespace beamwright {

/// The files that an import reads, in the order given. A folder stands for the photometry directly in it, in
/// natural order, and `warn` hears what it holds besides.
[[nodiscard]] Result<std::vector<Path>> expandFolders(std::span<const Path> paths, const Warn& warn);

/// "led2" before "led10".
void sortNaturally(std::vector<Path>& files);

} // namespace beamwright
