#include "core/formats/source_cells.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {

Result<Selection> sourcesIn(const Table& table, const Table::Row& row, std::optional<std::string_view> lampCell,
                            std::string_view sourceCell, const Design& design) {
    const auto namesSide = [](std::string_view cell) { return sideNames.find(lowerCase(cell)).has_value(); };
    if (!lampCell && std::ranges::any_of(row.cells, namesSide)) {
        return fail(table.messageAt(row, "this row names a lamp, but no column is headed lamp."));
    }
    const auto lamps = lampChoiceNames.find(lowerCase(lampCell.value_or("both")));
    if (!lamps) {
        return fail(
            table.messageAt(row, fmt::format("expected {} as the lamp, but found {}.", lampChoiceNames.listed(),
                                             inQuotes(lampCell.value_or("")))));
    }
    const auto number = table.number(row, sourceCell, "a source number");
    if (!number) {
        return fail(number.error());
    }
    Selection sources;
    std::size_t most = 0;
    for (const Side side : sidesOf(*lamps)) {
        const std::size_t count = sourceCount(design.lamps[side]);
        most = std::max(most, count);
        if (*number == std::floor(*number) && Bounds{1.0, static_cast<double>(count)}.contains(*number)) {
            sources.push_back({side, static_cast<std::size_t>(*number) - 1});
        }
    }
    if (sources.empty()) {
        const std::string known = most == 0 ? "no sources" : fmt::format("sources 1 to {}", most);
        return fail(table.messageAt(row, fmt::format("unknown source {}: the lamp has {}.", *number, known)));
    }
    return sources;
}

} // namespace beamwright
