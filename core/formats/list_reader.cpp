#include "core/formats/list_reader.h"

#include "core/base/text.h"
#include "core/formats/headed_table.h"
#include "core/formats/levels_table.h"
#include "core/formats/list_columns.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace beamwright {
namespace {

bool isTimeHeading(std::string_view cell) {
    return plainHeading(cell) == "time_s" || plainHeading(cell) == "time";
}

/// What each cell of the header stands for; nothing for the time.
Result<std::vector<std::optional<ListColumn>>> columnsOfHeader(const Table& table, const Table::Row& header,
                                                               const Design& design) {
    std::map<std::string, ListColumn> known;
    for (const ListLayout layout : {ListLayout::BySource, ListLayout::ByChannel}) {
        for (const ListColumn& column : listColumns(design, layout)) {
            known.emplace(plainHeading(column.name), column);
        }
    }
    std::vector<std::optional<ListColumn>> columns;
    std::set<std::optional<SourceId>> listed;
    for (const std::string_view cell : header.cells) {
        const auto found = known.find(plainHeading(cell));
        if (found == known.end() && !isTimeHeading(cell)) {
            return fail(table.messageAt(
                header,
                fmt::format("expected a source of the design such as left/1, or a channel such as left/ch1, "
                            "but found {}. The lamps have {} and {} sources.",
                            inQuotes(cell), sourceCount(design.lamps.left), sourceCount(design.lamps.right))));
        }
        columns.push_back(found == known.end() ? std::nullopt : std::optional(found->second));
        if (!listed.insert(found == known.end() ? std::nullopt : std::optional(found->second.source)).second) {
            return fail(
                table.messageAt(header, fmt::format("the column {} repeats an earlier one.", inQuotes(cell))));
        }
    }
    return columns;
}

Status readListRow(const Table& table, const Table::Row& row,
                   std::span<const std::optional<ListColumn>> columns, Recording& recording) {
    if (row.cells.size() != columns.size()) {
        return fail(table.messageAt(row, fmt::format("expected {} cells as in the header, but found {}.",
                                                     columns.size(), row.cells.size())));
    }
    const std::size_t start = recording.levels.size();
    recording.levels.resize(start + recording.sources.left + recording.sources.right);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (const std::optional<ListColumn>& column = columns[i]) {
            const auto value = levelIn(table, row, row.cells[i]);
            if (!value) {
                return fail(value.error());
            }
            const auto [side, index] = column->source;
            recording.levels[start + index + (side == Side::Left ? 0 : recording.sources.left)] =
                static_cast<float>(levelAtDuty(column->duty, *value));
            continue;
        }
        const auto time = table.number(row, withoutUnit(row.cells[i], "s"), "a time in seconds");
        if (!time) {
            return fail(time.error());
        }
        if (!durationBounds.contains(*time) || (!recording.times.empty() && *time <= recording.times.back())) {
            return fail(table.messageAt(
                row, fmt::format("expected a time after that of the row before, from 0 to {} s, but found {}.",
                                 durationBounds.most, *time)));
        }
        recording.times.push_back(*time);
    }
    return {};
}

} // namespace

Result<std::shared_ptr<const Recording>> readList(const TextFile& file, const Design& design) {
    const Table table(file);
    const std::span<const Table::Row> rows = table.rows();
    const auto header = std::ranges::find_if(rows, [](const Table::Row& row) {
        return row.cells.size() > 1 && std::ranges::any_of(row.cells, isTimeHeading);
    });
    if (header == rows.end() || header + 1 == rows.end()) {
        return fail(file.name, 1,
                    "expected a header such as time_s,left/1,left/2, and a row for each tick below it.");
    }
    const auto columns = columnsOfHeader(table, *header, design);
    if (!columns) {
        return fail(columns.error());
    }
    Recording recording{.sources = {sourceCount(design.lamps.left), sourceCount(design.lamps.right)}};
    for (const Table::Row& row : std::span(header + 1, rows.end())) {
        if (const Status read = readListRow(table, row, *columns, recording); !read) {
            return fail(read.error());
        }
    }
    return std::make_shared<const Recording>(std::move(recording));
}

Result<std::shared_ptr<const Recording>> readListFile(const Path& path, const Design& design) {
    return readTextFile(path).and_then([&](const TextFile& file) { return readList(file, design); });
}

} // namespace beamwright
