#include "ui/pixels/pixel_edits.h"

namespace beamwright {

std::vector<LampRaster> chosenRasters(Workbench& workbench) {
    const Document& document = workbench.document();
    std::vector<LampRaster> rasters;
    for (const Side side : sidesOf(document.focus().lamps)) {
        if (const auto run = pixelRunOf(document.design().lamps[side], workbench.attention().module())) {
            rasters.push_back({side, *run});
        }
    }
    return rasters;
}

std::vector<LampRaster> shownRasters(Workbench& workbench) {
    std::vector<LampRaster> rasters = chosenRasters(workbench);
    if (!rasters.empty() && rasters.front().run.raster() != rasters.back().run.raster()) {
        rasters.pop_back();
    }
    return rasters;
}

void editRasters(Workbench& workbench, const QString& label, const RasterEdit& edit, Gesture gesture) {
    const auto change = [&](DesignLevels& levels) {
        for (const LampRaster& raster : chosenRasters(workbench)) {
            edit(levels[raster.side], raster);
        }
    };
    workbench.document().editLevels(label, {}, change, gesture);
}

Selection sourcesOn(std::span<const LampRaster> rasters, const Window& pixels) {
    Selection sources;
    sources.reserve(rasters.size() * pixels.size());
    for (const auto& [side, run] : rasters) {
        for (std::size_t row = pixels.row; row < pixels.row + pixels.rows; ++row) {
            for (std::size_t column = pixels.column; column < pixels.column + pixels.columns; ++column) {
                sources.push_back({side, run.sourceAt(column, row)});
            }
        }
    }
    return sources;
}

} // namespace beamwright
