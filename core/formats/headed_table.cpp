#include "core/formats/headed_table.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

std::vector<std::optional<std::size_t>> placesIn(const Table::Row& row,
                                                 std::span<const HeadedTable::Column> columns) {
    std::vector<std::optional<std::size_t>> places(columns.size());
    for (std::size_t cell = row.cells.size(); cell-- > 0;) {
        const std::string heading = plainHeading(row.cells[cell]);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (heading == columns[i].name ||
                heading == columns[i].name.substr(0, columns[i].name.rfind('_'))) {
                places[i] = cell;
            }
        }
    }
    return places;
}

} // namespace

std::string plainHeading(std::string_view heading) {
    std::string plain;
    bool gap = false;
    for (const char c : lowerCase(heading)) {
        const bool inWord = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        if (inWord) {
            plain += gap && !plain.empty() ? std::string{'_', c} : std::string{c};
        }
        gap = !inWord;
    }
    return plain;
}

Result<HeadedTable> HeadedTable::find(const Table& table, const std::string& file,
                                      std::span<const Column> columns) {
    HeadedTable headed;
    headed.table_ = &table;
    const std::span<const Table::Row> rows = table.rows();
    const auto header = std::ranges::find_if(rows, [&](const Table::Row& row) {
        headed.places_ = placesIn(row, columns);
        return std::ranges::equal(columns, headed.places_, [](const Column& column, const auto& place) {
            return place || !column.required;
        });
    });
    if (header == rows.end()) {
        std::vector<std::string> names;
        for (const auto& [name, required] : columns) {
            names.push_back(fmt::format("{}{}", name, required ? "" : " (optional)"));
        }
        return fail(file, rows.empty() ? 1 : rows.front().line,
                    fmt::format("expected a header with the columns {}.", fmt::join(names, ", ")));
    }
    const auto early = std::ranges::find_if(rows.begin(), header, [&](const Table::Row& row) {
        return row.cells.size() == header->cells.size() &&
               2 * std::ranges::count_if(row.cells, looksNumeric) >= std::ssize(row.cells);
    });
    if (early != header) {
        return fail(table.messageAt(
            *early, fmt::format("expected values only below the header on line {}.", header->line)));
    }
    // Other columns are skipped, but a misspelt one would lose its values without a word.
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto alike = std::ranges::find_if(header->cells, [&](std::string_view cell) {
            return plainHeading(cell).starts_with(columns[i].name.substr(0, 4));
        });
        if (!headed.has(i) && alike != header->cells.end()) {
            return fail(table.messageAt(*header, fmt::format("expected the heading {}, but found {}.",
                                                             columns[i].name, inQuotes(*alike))));
        }
    }
    headed.rows_ = {header + 1, rows.end()};
    for (const Table::Row& row : headed.rows_) {
        if (row.cells.size() > header->cells.size()) {
            return fail(table.messageAt(row, fmt::format("expected {} cells as in the header, but found {}. Is "
                                                         "a comma both delimiter and decimal mark?",
                                                         header->cells.size(), row.cells.size())));
        }
    }
    return headed;
}

std::string_view HeadedTable::cell(const Table::Row& row, std::size_t column) const {
    const std::size_t place = places_.at(column).value_or(row.cells.size());
    return place < row.cells.size() ? row.cells[place] : std::string_view();
}

Result<double> HeadedTable::number(const Table::Row& row, std::size_t column, std::string_view what,
                                   Bounds bounds, std::string_view unit) const {
    auto value =
        table_->number(row, unit.empty() ? cell(row, column) : withoutUnit(cell(row, column), unit), what);
    if (value && !bounds.contains(*value)) {
        return fail(table_->messageAt(row, fmt::format("expected {} from {} to {}, but found {}.", what,
                                                       bounds.least, bounds.most, *value)));
    }
    return value;
}

} // namespace beamwright
