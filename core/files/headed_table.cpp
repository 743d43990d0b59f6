#include "core/files/headed_table.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

using Column = HeadedTable::Column;
using Place = HeadedTable::Place;

std::string_view usualName(const Column& column) {
    return column.names.substr(0, column.names.find('|'));
}

/// How well a plain heading names a column, 0 being best, and in which unit.
std::optional<std::pair<std::size_t, Unit>> matchOf(std::string_view heading, const Column& column) {
    std::size_t rank = 0;
    for (std::string_view names = column.names; !names.empty(); ++rank) {
        const std::string_view name = names.substr(0, names.find('|'));
        names.remove_prefix(std::min(name.size() + 1, names.size()));
        if (heading == name) {
            return std::pair(rank, Unit());
        }
        if (heading.starts_with(name) && heading[name.size()] == '_') {
            std::string_view rest = heading.substr(name.size() + 1);
            rest.remove_prefix(rest.starts_with("in_") ? 3 : 0);
            if (const Unit* unit = findUnit(column.units, rest)) {
                return std::pair(rank, *unit);
            }
        }
    }
    return std::nullopt;
}

std::vector<Place> placesIn(const Table::Row& row, std::span<const Column> columns) {
    std::vector<Place> places(columns.size());
    std::vector<std::size_t> ranks(columns.size(), std::numeric_limits<std::size_t>::max());
    for (std::size_t cell = 0; cell < row.cells.size(); ++cell) {
        const std::string heading = plainHeading(row.cells[cell]);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const auto match = matchOf(heading, columns[i]);
            if (match && match->first == ranks[i]) {
                places[i].rival = cell;
            } else if (match && match->first < ranks[i]) {
                ranks[i] = match->first;
                places[i] = {cell, std::nullopt, match->second};
            }
        }
    }
    return places;
}

const Table::Row* headerAmong(std::span<const Table::Row> rows, std::span<const Column> columns) {
    // A title such as "Time;14:32" may look like one too, but has fewer cells.
    const Table::Row* header = nullptr;
    for (const Table::Row& row : rows) {
        if ((header == nullptr || row.cells.size() > header->cells.size()) &&
            !looksNumeric(row.cells.front()) &&
            std::ranges::equal(columns, placesIn(row, columns), [](const Column& column, const Place& place) {
                return place.cell || !column.required;
            })) {
            header = &row;
        }
    }
    return header;
}

} // namespace

std::string plainHeading(std::string_view heading) {
    std::string plain;
    const auto addWord = [&](std::string_view word) { (plain += plain.empty() ? "" : "_") += word; };
    const std::string lower = lowerCase(heading);
    for (std::string_view rest = lower; !rest.empty();) {
        const std::string_view word =
            rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789"));
        if (!word.empty()) {
            addWord(word);
        } else if (rest.starts_with('%') || rest.starts_with("°")) {
            addWord(rest.starts_with('%') ? "percent" : "deg");
        }
        rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
    }
    return plain;
}

bool isUnitsRow(const Table::Row& row) {
    constexpr std::array<Unit, 10> others{
        {{""}, {"percent"}, {"deg"}, {"rad"}, {"w"}, {"cd"}, {"kcd"}, {"mcd"}, {"lx"}, {"lux"}}};
    return std::ranges::all_of(row.cells, [&](std::string_view cell) {
        const std::string plain = plainHeading(cell);
        return findUnit(timeUnits, plain) || findUnit(lengthUnits, plain) || findUnit(others, plain);
    });
}

bool HeadedTable::isIn(const Table& table, std::span<const Column> columns) {
    return headerAmong(table.head(), columns) != nullptr;
}

Result<HeadedTable> HeadedTable::find(const Table& table, std::span<const Column> columns) {
    const std::span<const Table::Row> rows = table.head();
    const Table::Row* header = headerAmong(rows, columns);
    if (!header) {
        std::vector<std::string> names;
        for (const Column& column : columns) {
            names.push_back(fmt::format("{}{}", usualName(column), column.required ? "" : " (optional)"));
        }
        return fail(table.file().name, rows.empty() ? 1 : rows.front().line,
                    fmt::format("expected a header with the columns {}.", fmt::join(names, ", ")));
    }
    HeadedTable headed;
    headed.table_ = &table;
    headed.columns_ = columns;
    headed.header_ = header;
    headed.places_ = placesIn(*header, columns);
    // A sort in a spreadsheet can move the header down among its rows.
    const auto numbersNeeded = std::ranges::count_if(columns, &Column::required) > 2 ? 3 : 2;
    for (const Table::Row& row : std::span(rows.data(), header)) {
        if (row.cells.size() == header->cells.size() &&
            std::ranges::count_if(row.cells, looksNumeric) >= numbersNeeded) {
            return fail(table.messageAt(
                row, fmt::format("expected values only below the header on line {}.", header->line)));
        }
    }
    headed.takeUnitsRow();
    return headed.checkHeadings().map([&] { return std::move(headed); });
}

Status HeadedTable::checkHeadings() const {
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const std::string_view name = usualName(columns_[i]);
        if (const auto rival = places_[i].rival) {
            return fail(table_->messageAt(*header_, fmt::format("the column {} repeats an earlier one.",
                                                                inQuotes(header_->cells[*rival]))));
        }
        // Other columns are skipped, but a misspelt one would lose its values without a word.
        const auto alike = std::ranges::find_if(header_->cells, [&](std::string_view each) {
            return plainHeading(each).starts_with(name.substr(0, 4));
        });
        if (!has(i) && alike != header_->cells.end()) {
            return fail(table_->messageAt(
                *header_, fmt::format("expected the heading {}, but found {}.", name, inQuotes(*alike))));
        }
    }
    return {};
}

void HeadedTable::takeUnitsRow() {
    Table::Row row = *header_;
    if (!table_->advance(row) || !isUnitsRow(row)) {
        return;
    }
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (const Unit* unit = findUnit(columns_[i].units, plainHeading(cell(row, i)))) {
            places_[i].unit = *unit;
        }
    }
    unitsRow_ = std::move(row);
}

Status HeadedTable::forEachRow(const std::function<Status(const Table::Row&)>& visit) const {
    for (Table::Row row = lastHeading(); table_->advance(row);) {
        if (row.cells.size() > header_->cells.size()) {
            return fail(table_->raggedRow(row, header_->cells.size(), row.cells.size()));
        }
        if (Status visited = visit(row); !visited) {
            return visited;
        }
    }
    return {};
}

std::string HeadedTable::heading(std::size_t column) const {
    return fmt::format("{} {}", cell(*header_, column), unitsRow_ ? cell(*unitsRow_, column) : "");
}

std::string_view HeadedTable::cell(const Table::Row& row, std::size_t column) const {
    const std::size_t place = places_.at(column).cell.value_or(row.cells.size());
    return place < row.cells.size() ? row.cells[place] : std::string_view();
}

Result<double> HeadedTable::number(const Table::Row& row, std::size_t column, std::string_view what,
                                   Bounds bounds) const {
    auto value = table_->quantity(row, cell(row, column), what, columns_[column].units, places_[column].unit);
    if (value && !bounds.contains(*value)) {
        return fail(table_->messageAt(row, fmt::format("expected {} from {} to {}, but found {}.", what,
                                                       bounds.least, bounds.most, *value)));
    }
    return value;
}

} // namespace beamwright
