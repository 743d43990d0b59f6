#include "core/report/import_listing.h"

#include <fmt/core.h>

namespace beamwright {

Listing importListing(const ImportedModule& imported) {
    Listing listing{
        "sources", {"No.", "File", "Flux, lm", "Behind, lm", "Peak, cd", "at H", "at V", "Angles", "Detected"}};
    for (const SourceFile& file : imported.files) {
        const std::size_t place = listing.rows.size();
        const Distribution& light = *imported.module.sources.at(place).distribution;
        const auto [intensity, direction] = peakOf(light);
        listing.rows.push_back({numberCell(static_cast<double>(place + 1), 0),
                                {file.name},
                                measureCell(fluxOf(light).value),
                                measureCell(fluxBehind(light).value),
                                measureCell(intensity.value),
                                numberCell(direction.h.value, 2),
                                numberCell(direction.v.value, 2),
                                {fmt::format("{} x {}", light.grid().h.size(), light.grid().v.size())},
                                {file.detected}});
    }
    return listing;
}

} // namespace beamwright
