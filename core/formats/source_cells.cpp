#include "core/formats/source_cells.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {

Result<LampChoice> SourceRows::lampsIn(const Table::Row& row) const {
    const auto namesSide = [](std::string_view cell) { return sideNames.find(lowerCase(cell)).has_value(); };
    if (!headed_->has(0)) {
        if (std::ranges::any_of(row.cells, namesSide)) {
            return fail(table_->messageAt(row, "this row names a lamp, but no column is headed lamp."));
        }
        return LampChoice::Both;
    }
    const std::string word = lowerCase(headed_->cell(row, 0));
    if (word == "l" || word == "r" || word == "lh" || word == "rh") {
        return word.starts_with('l') ? LampChoice::Left : LampChoice::Right;
    }
    if (const auto lamps = lampChoiceNames.find(word)) {
        return *lamps;
    }
    return fail(table_->messageAt(row, fmt::format("expected {} as the lamp, but found {}.",
                                                   lampChoiceNames.listed(), inQuotes(headed_->cell(row, 0)))));
}

Result<Selection> SourceRows::sourcesIn(const Table::Row& row, LampChoice lamps) const {
    const std::string_view cell = headed_->cell(row, 1);
    const std::size_t digits = lowerCase(cell).starts_with("led") ? cell.find_first_not_of(" _-#", 3) : 0;
    const auto number =
        table_->number(row, cell.substr(digits == std::string_view::npos ? 0 : digits), "a source number");
    if (!number) {
        return fail(number.error());
    }
    Selection sources;
    std::size_t most = 0;
    for (const Side side : sidesOf(lamps)) {
        const std::size_t count = sourceCount(design_->lamps[side]);
        most = std::max(most, count);
        if (*number == std::floor(*number) && Bounds{1.0, static_cast<double>(count)}.contains(*number)) {
            sources.push_back({side, static_cast<std::size_t>(*number) - 1});
        }
    }
    if (sources.empty()) {
        const std::string known = most == 0 ? "no sources" : fmt::format("sources 1 to {}", most);
        return fail(table_->messageAt(row, fmt::format("unknown source {}: the lamp has {}.", *number, known)));
    }
    return sources;
}

Result<Selection> SourceRows::take(const Table::Row& row) {
    Result<Selection> sources = lampsIn(row).and_then([&](LampChoice lamps) { return sourcesIn(row, lamps); });
    for (const SourceId source : sources.value_or(Selection())) {
        if (const auto [earlier, fresh] = lines_.emplace(source, row.line); !fresh) {
            return fail(table_->messageAt(
                row, fmt::format("source {} of the {} lamp is already listed on line {}.", source.index + 1,
                                 sideNames.of(source.side), earlier->second)));
        }
    }
    return sources;
}

} // namespace beamwright
