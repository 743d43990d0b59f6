#pragma once

#include "core/base/progress.h"
#include "core/files/file_system.h"

#include <QImage>

namespace beamwright {

/// Every second tick is a frame.
inline constexpr std::size_t ticksPerFrame = 2;

/// Gives the picture of a tick. It is asked for them in order, and all must have one size.
using TickPainter = std::function<Result<QImage>(std::size_t tick)>;

/// Writes H.264 in MP4 through ffmpeg. Without that program, it writes numbered PNG files into a new folder
/// named like the video. Returns the file or the folder. After a failure or cancelling, nothing is left of
/// either.
[[nodiscard]] Result<Path> writeVideo(const Path& path, std::size_t ticks, const TickPainter& paint,
                                      const Progress& progress);

} // namespace beamwright
