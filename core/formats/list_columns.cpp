#include "core/formats/list_columns.h"

#include "core/base/limits.h"

#include <fmt/core.h>

#include <cmath>

namespace beamwright {

float ListColumn::valueIn(const DesignLevels& levels) const {
    return static_cast<float>(dutyAt(duty, levels[source.side][source.index]));
}

unsigned ListColumn::codeIn(const DesignLevels& levels) const {
    return static_cast<unsigned>(
        std::lround(static_cast<double>(quantisedDown(valueIn(levels), bits)) * highestCode()));
}

Status checkColumnCount(const Design& design) {
    const std::size_t most = std::max(sourceCount(design.lamps.left), sourceCount(design.lamps.right));
    if (most > limits::sourcesPerLamp) {
        return fail(
            fmt::format("a list with a column for each source holds up to {} sources in a lamp, but this "
                        "design has {}. A packed stream (.bwp) and images (.png) take any number.",
                        limits::sourcesPerLamp, most));
    }
    return {};
}

std::vector<ListColumn> listColumns(const Design& design, ListLayout layout) {
    std::vector<ListColumn> columns;
    for (const Side side : bothSides) {
        const Lamp& lamp = design.lamps[side];
        const std::vector<std::size_t> byChannel = sourcesByChannel(lamp);
        for (std::size_t place = 0; place < byChannel.size(); ++place) {
            ListColumn column{{side, place}, static_cast<int>(place) + 1};
            if (layout == ListLayout::ByChannel) {
                const Wiring& wiring = wiringAt(lamp, byChannel[place]);
                column = {.source = {side, byChannel[place]},
                          .number = channelOf(lamp, byChannel[place]),
                          .duty = wiring.duty};
            }
            column.name = fmt::format("{}/{}{}", sideNames.of(side),
                                      layout == ListLayout::ByChannel ? "ch" : "", column.number);
            const int bits = moduleOf(lamp, column.source.index).bits;
            column.bits = bits > 0 && column.duty.isLinear() ? bits : mostBits;
            columns.push_back(std::move(column));
        }
    }
    return columns;
}

} // namespace beamwright
