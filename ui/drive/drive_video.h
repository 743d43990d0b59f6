#pragma once

#include "core/drive/live_drive.h"
#include "core/project/view_settings.h"
#include "render/renderer.h"
#include "ui/views/video_file.h"

namespace beamwright {

/// Drives on from where the drive is, for so many ticks or to the end of a sequence that drives it, and writes
/// what the camera sees.
[[nodiscard]] Result<Path> writeDriveVideo(const Path& path, LiveDrive& drive, std::size_t ticks, QSize size,
                                           const ViewSettings& views, const Result<Renderer>& renderer,
                                           const Progress& progress);

} // namespace beamwright
