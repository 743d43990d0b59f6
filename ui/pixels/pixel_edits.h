#pragma once

#include "core/lamp/pixel_paint.h"
#include "ui/document/workbench.h"
#include "ui/pixels/raster_view.h"

namespace beamwright {

/// The chosen module of each chosen lamp in which it has pixels. They point into the document's design, and so
/// hold only until its next change.
[[nodiscard]] std::vector<LampRaster> chosenRasters(Workbench& workbench);

/// Those of them that are laid out like the first, and so can be shown as one.
[[nodiscard]] std::vector<LampRaster> shownRasters(Workbench& workbench);

/// Paints each of the chosen rasters.
using RasterEdit = std::function<void(Levels& levels, const LampRaster& raster)>;
void editRasters(Workbench& workbench, const QString& label, const RasterEdit& edit, Gesture gesture = {});

/// The sources of a window of pixels.
[[nodiscard]] Selection sourcesOn(std::span<const LampRaster> rasters, const Window& pixels);

} // namespace beamwright
