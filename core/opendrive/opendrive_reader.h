#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"
#include "core/road/network.h"

namespace beamwright {

/// ASAM OpenDRIVE 1.4 to 1.8, in the file's own coordinates. What it leaves out is named in a warning.
[[nodiscard]] Result<SharedNetwork> readOpenDrive(TextFile file, const Warn& warn);

[[nodiscard]] Result<SharedNetwork> readOpenDriveFile(const Path& path, const Warn& warn);

[[nodiscard]] bool isOpenDriveFile(const Path& path);

} // namespace beamwright
