#pragma once

#include "core/drive/drive_cameras.h"
#include "core/drive/drive_stage.h"
#include "render/frame/frame.h"

namespace beamwright {

/// What a pane shows of one design on a drive's stage, with shadows and the lamps of the others.
[[nodiscard]] Frame frameOfDrive(const DriveStage& stage, std::size_t design, const Pane& pane, PixelSize size);

} // namespace beamwright
