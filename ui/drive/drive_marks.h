#pragma once

#include "core/drive/drive_stage.h"
#include "ui/views/marks.h"

// What is drawn over the picture of a drive.
namespace beamwright {

/// Lines across the road at round distances ahead, as far as they can be seen.
void drawDistanceGrid(Canvas& canvas, const Shot& shot, const LiveDrive& drive);

/// Those that are sensors, with their lux among the scene's shadows.
void drawDriveProbes(Canvas& canvas, const Frame& frame, std::span<const Probe> probes);

/// The design's name, and whom it dazzles.
void drawDesignLabels(Canvas& canvas, const LiveDrive& drive, std::size_t design);

/// What changes the picture beyond the lamps and, from the oncoming driver's seat, the veil on his eye.
void drawVisionLabels(Canvas& canvas, const LiveDrive& drive, const DriveStage& stage, std::size_t design,
                      const Vision& vision);

/// Speed, beam and place, and the value under the pointer.
void drawDashboard(Canvas& canvas, const LiveDrive& drive, const QString& readout);

void drawLuxLegend(Canvas& canvas, const Legend& legend, RoadQuantity quantity);

} // namespace beamwright
