#include "core/formats/list_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/headed_table.h"
#include "core/formats/level_cells.h"
#include "core/formats/list_columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace beamwright {
namespace {

constexpr std::array<HeadedTable::Column, 1> listTimeColumn{{{"time_s|time|t", timeUnits}}};

/// What each cell of the header stands for; nothing for the time, and for a column of notes.
Result<std::vector<std::optional<ListColumn>>> columnsOfHeader(const Table& table, const HeadedTable& headed,
                                                               const Design& design, const Warn& warn) {
    const Table::Row& header = headed.header();
    std::map<std::string, ListColumn> known;
    for (const ListLayout layout : {ListLayout::BySource, ListLayout::ByChannel}) {
        for (const ListColumn& column : listColumns(design, layout)) {
            known.emplace(plainHeading(column.name), column);
        }
    }
    std::vector<std::optional<ListColumn>> columns;
    std::set<SourceId> listed;
    for (const std::string_view cell : header.cells) {
        const std::string plain = plainHeading(cell);
        if (const auto found = known.find(plain.substr(0, plain.find("_percent"))); found != known.end()) {
            if (!listed.insert(found->second.source).second) {
                return fail(table.messageAt(
                    header, fmt::format("the column {} repeats an earlier one.", inQuotes(cell))));
            }
            columns.emplace_back(found->second);
            continue;
        }
        if (columns.size() != headed.placeOf(0).cell) {
            // A heading with a number in it was meant for a source.
            if (plain.empty() || plain.find_first_of("0123456789") != std::string::npos) {
                return fail(table.messageAt(
                    header,
                    fmt::format(
                        "expected a source of the design such as left/1, or a channel such as left/ch1, "
                        "but found {}. The lamps have {} and {} sources.",
                        inQuotes(cell), sourceCount(design.lamps.left), sourceCount(design.lamps.right))));
            }
            warn(table.messageAt(
                header, fmt::format("the column {} names no source, and was skipped.", inQuotes(cell))));
        }
        columns.emplace_back();
    }
    if (listed.empty()) {
        return fail(table.messageAt(header, "expected columns such as left/1 or left/ch1 beside the time."));
    }
    return columns;
}

class ListRows {
public:
    ListRows(const Table& table, const HeadedTable& headed, std::vector<std::optional<ListColumn>> columns,
             const Design& design)
        : table_(&table), time_(headed.placeOf(0)), columns_(std::move(columns)),
          cells_(table, LevelUnit::Percent), recording_{.sources = {sourceCount(design.lamps.left),
                                                                    sourceCount(design.lamps.right)}} {}

    /// Reads all rows below `row`.
    Result<Recording> read(Table::Row row, const Warn& warn) && {
        const std::size_t width = recording_.sources.left + recording_.sources.right;
        const std::size_t rows = table_->file().lineCount() - row.line;
        if (rows * width > limits::levelsPerList) {
            return fail(table_->messageAt(
                row, fmt::format("{} rows for {} sources are beyond the limit of {} million levels in a list.",
                                 rows, width, limits::levelsPerList / 1'000'000)));
        }
        for (std::vector<double> numbers; table_->advanceOverNumbers(row, numbers) || table_->advance(row);) {
            recording_.levels.resize(recording_.levels.size() + width);
            if (const Status taken = take(row, row.cells.empty() ? std::span(numbers) : std::span<double>());
                !taken) {
                return fail(taken.error());
            }
        }
        if (recording_.times.empty()) {
            return fail(
                table_->messageAt(row, "expected a row for each tick below the header, but there is none."));
        }
        return cells_.finish(warn).map([&] { return std::move(recording_); });
    }

private:
    /// From `numbers` if there are any, and otherwise from the row's cells.
    Status take(const Table::Row& row, std::span<const double> numbers) {
        // Notes at the end of a row may be empty.
        const std::size_t found = numbers.size() + row.cells.size();
        if (found > columns_.size() || time_.cell >= found ||
            std::ranges::any_of(std::span(columns_).subspan(found), &std::optional<ListColumn>::has_value)) {
            return fail(table_->raggedRow(row, columns_.size(), found));
        }
        const auto [left, right] = recording_.sources;
        const std::span levels = std::span(recording_.levels).last(left + right);
        for (std::size_t i = 0; i < found; ++i) {
            const std::optional<ListColumn>& column = columns_[i];
            if (i == time_.cell) {
                const auto time = numbers.empty() ? table_->quantity(row, row.cells[i], "a time in seconds",
                                                                     timeUnits, time_.unit)
                                                  : time_.unit.convert(numbers[i]);
                if (Status taken = time.and_then([&](double seconds) { return takeTime(row, seconds); });
                    !taken) {
                    return taken;
                }
            }
            if (!column) {
                continue;
            }
            const Result<float> value =
                numbers.empty() ? cells_.read(row, row.cells[i]) : cells_.read(row, numbers[i]);
            if (!value) {
                return fail(value.error());
            }
            levels[column->source.index + (column->source.side == Side::Left ? 0 : left)] =
                static_cast<float>(levelAtDuty(column->duty, *value));
        }
        return {};
    }

    Status takeTime(const Table::Row& row, double time) {
        if (!durationBounds.contains(time) || (!recording_.times.empty() && time <= recording_.times.back())) {
            return fail(table_->messageAt(
                row, fmt::format("expected a time after that of the row before, from 0 to {} s, but found {}.",
                                 durationBounds.most, time)));
        }
        recording_.times.push_back(time);
        return {};
    }

    const Table* table_;
    HeadedTable::Place time_;
    std::vector<std::optional<ListColumn>> columns_;
    LevelCells cells_;
    Recording recording_;
};

} // namespace

Result<std::shared_ptr<const Recording>> readList(const TextFile& file, const Design& design,
                                                  const Warn& warn) {
    if (const Status few = checkColumnCount(design); !few) {
        return fail(file.name, 0, few.error().cause);
    }
    const Table table(file);
    if (!HeadedTable::isIn(table, listTimeColumn)) {
        return fail(file.name, 1,
                    "expected a header such as time_s,left/1,left/2, and a row for each tick below it.");
    }
    return HeadedTable::find(table, listTimeColumn).and_then([&](const HeadedTable& headed) {
        return columnsOfHeader(table, headed, design, warn)
            .and_then([&](auto&& columns) {
                return ListRows(table, headed, std::forward<decltype(columns)>(columns), design)
                    .read(headed.lastHeading(), warn);
            })
            .map([](Recording&& recording) { return std::make_shared<const Recording>(std::move(recording)); });
    });
}

} // namespace beamwright
