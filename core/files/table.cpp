#include "core/files/table.h"

#include "core/base/text.h"
#include "core/files/cell_splitting.h"
#include "core/files/short_decimal.h"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace beamwright {
namespace {

std::size_t emptyAtLeft(const std::vector<std::string_view>& cells) {
    return static_cast<std::size_t>(std::ranges::find_if_not(cells, &std::string_view::empty) - cells.begin());
}

void unindent(std::vector<std::string_view>& cells, std::size_t indent) {
    cells.erase(cells.begin(),
                cells.begin() + static_cast<std::ptrdiff_t>(std::min(indent, emptyAtLeft(cells))));
}

/// A cell merged down the side of a table, to name its axis, is saved in one row. Returns its line, or 0.
std::size_t sideLabelLine(std::span<const Table::Row> rows) {
    const auto startsWithNumber = [](const Table::Row& row) {
        return looksNumeric(row.cells[emptyAtLeft(row.cells)]);
    };
    while (rows.size() > 1 && !startsWithNumber(rows.back()) && rows.back().cells.size() < 3) {
        rows = rows.first(rows.size() - 1); // A footer.
    }
    const auto header = std::ranges::find_if(rows, startsWithNumber);
    const auto label = std::find_if_not(header, rows.end(), startsWithNumber);
    if (label == rows.end() || !std::all_of(label + 1, rows.end(), startsWithNumber)) {
        return 0;
    }
    const std::size_t column = emptyAtLeft(label->cells);
    const bool standsOut = std::all_of(header, rows.end(), [&](const Table::Row& row) {
        return row.cells.size() == label->cells.size() && (&row == &*label || emptyAtLeft(row.cells) > column);
    });
    return standsOut && emptyAtLeft(header->cells) == column + 2 ? label->line : 0;
}

/// The mark under which alone the cell is a number.
std::optional<DecimalMark> markShownBy(std::string_view cell) {
    if (cell.find_first_of(".,") == std::string_view::npos) {
        return std::nullopt;
    }
    const auto [letter, number, suffix] = partsOf(cell);
    const bool withPoint = parseCellNumber(number, DecimalMark::Point).has_value();
    const bool withComma = parseCellNumber(number, DecimalMark::Comma).has_value();
    if (withPoint == withComma || number.ends_with('.') || !looksNumeric(cell)) {
        return std::nullopt;
    }
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace

Table::Table(const TextFile& file) : Table(file, file.sheet.empty() ? detectDelimiter(file.text) : '\t') {
    // Spreadsheets put semicolons and tabs in countries where a point may group thousands.
    pointMayGroup_ = delimiter_ == ';' || delimiter_ == '\t';
    dropEmptyColumns();
}

Table::Table(const TextFile& file, char delimiter) : file_(&file), delimiter_(delimiter) {
    constexpr std::size_t mostRows = 1000;
    std::size_t wideRows = 0;
    for (Row row = start(); head_.size() < mostRows && wideRows < 6 && advance(row, true);) {
        head_.push_back(row);
        wideRows += row.cells.size() > 40 ? 1 : 0;
    }
    mark_ = file.hints.decimal ? file.hints.decimal : detectDecimalMark();
}

void Table::dropEmptyColumns() {
    // Titles may stand further left than the table, and have fewer numbers than its rows.
    std::array<std::optional<std::size_t>, 2> indents;
    labelLine_ = sideLabelLine(head_);
    for (Row& row : head_) {
        if (row.line == labelLine_) {
            row.cells[emptyAtLeft(row.cells)] = {};
        }
        const std::size_t indent = emptyAtLeft(row.cells);
        const auto filled = std::span(row.cells).subspan(indent);
        const auto numbers =
            std::ranges::count_if(filled.first(std::min<std::size_t>(filled.size(), 5)), looksNumeric);
        if (numbers > 0) {
            std::optional<std::size_t>& least = indents.at(numbers > 1 ? 0 : 1);
            least = std::min(least.value_or(indent), indent);
        }
    }
    indent_ = indents[0].value_or(indents[1].value_or(0));
    for (Row& row : head_) {
        unindent(row.cells, indent_);
    }
}

std::optional<DecimalMark> Table::detectDecimalMark() const {
    // Titles may be written otherwise than the data, which are at the end.
    std::vector<std::string_view> cells;
    std::string_view text = file_->text;
    if (delimiter_ == ',' && text.find('"') == std::string_view::npos) {
        return DecimalMark::Point;
    }
    const bool rowsStartWithNumbers = !head_.empty() && looksNumeric(head_.back().cells.front());
    while (!text.empty()) {
        const std::size_t start = text.rfind('\n') + 1;
        std::string_view line = text.substr(start);
        text = text.substr(0, std::max<std::size_t>(start, 1) - 1);
        if (line.starts_with("# ") ||
            (line.find('.') == std::string_view::npos && line.find(',') == std::string_view::npos)) {
            continue;
        }
        takeRow(line, delimiter_, cells);
        const auto telling =
            std::ranges::find_if(cells, [](std::string_view cell) { return markShownBy(cell).has_value(); });
        if (telling == cells.end()) {
            continue;
        }
        // A title such as "Revision;1.2" says nothing about "1.234" below it.
        const auto numbers = std::ranges::count_if(cells, looksNumeric);
        if (looksNumeric(cells.front()) || cells.front().empty() ||
            (numbers > 1 && (!rowsStartWithNumbers || numbers + 1 == std::ssize(cells)))) {
            return markShownBy(*telling);
        }
    }
    return std::nullopt;
}

bool Table::advance(Row& row, bool withComments) const {
    for (Row next{.cells = std::move(row.cells), .below = row.below, .lineBelow = row.lineBelow};
         !next.below.empty();) {
        next.line = next.lineBelow;
        const bool comment = next.below.starts_with("# ");
        if ((comment && !withComments) || (next.line == 1 && declaredDelimiter(next.below))) {
            std::ignore = takeLine(next.below);
            ++next.lineBelow;
            continue;
        }
        next.below.remove_prefix(comment ? 2 : 0);
        next.lineBelow += takeRow(next.below, delimiter_, next.cells);
        if (!next.cells.empty()) {
            if (next.line == labelLine_) {
                next.cells[emptyAtLeft(next.cells)] = {};
            }
            unindent(next.cells, indent_);
            row = std::move(next);
            return true;
        }
    }
    row.cells.clear();
    return false;
}

bool Table::advanceOverNumbers(Row& row, std::vector<double>& numbers) const {
    // With no mark known, a point is a decimal one unless it may group; then only whole numbers pass.
    const char unknownMark = pointMayGroup_ ? '\0' : '.';
    const char knownMark = mark_ == DecimalMark::Comma ? ',' : '.';
    const fast_float::parse_options format(fast_float::general, mark_ ? knownMark : unknownMark);
    std::string_view below = row.below;
    const std::string_view line = takeLine(below);
    if (line.empty() || format.decimal_point == delimiter_) {
        return false;
    }
    const char* at = line.data();
    const char* const end = at + line.size();
    const auto skip = [&](char c, std::size_t most = std::numeric_limits<std::size_t>::max()) {
        for (; at != end && *at == c && most > 0; --most) {
            ++at;
        }
    };
    numbers.clear();
    skip(delimiter_, indent_);
    skip(' ');
    for (bool areShort = true; at != end && *at != delimiter_;) {
        double value = 0.0;
        if (areShort && end - at > shortDecimalBytes + 1) {
            if (const char* stop = readShortDecimal(at, format.decimal_point, value);
                *stop == delimiter_ && stop[1] != ' ') {
                numbers.push_back(value);
                at = stop + 1;
                continue;
            }
        }
        const auto [stop, error] = fast_float::from_chars_advanced(at, end, value, format);
        if (error != std::errc() || !std::isfinite(value) || (stop != end && *stop != delimiter_)) {
            return false;
        }
        numbers.push_back(value);
        areShort = stop - at <= shortDecimalBytes;
        at = stop == end ? end : stop + 1;
        skip(' ');
    }
    skip(delimiter_);
    if (at != end || numbers.empty()) {
        return false;
    }
    row.cells.clear();
    row.line = row.lineBelow++;
    row.below = below;
    return true;
}

Result<double> Table::number(const Row& row, std::string_view text, std::string_view expected) const {
    const auto value = parseCellNumber(text, mark_.value_or(DecimalMark::Point));
    const DecimalMark other = mark_ == DecimalMark::Comma ? DecimalMark::Point : DecimalMark::Comma;
    if (!value && parseCellNumber(text, other)) {
        return fail(messageAt(
            row, fmt::format(
                     "{} has another decimal mark than {}. Use either the comma or the point throughout.",
                     inQuotes(text), file_->hints.decimal ? "the one chosen" : "other numbers in the file")));
    }
    if (!value) {
        const std::string found = text.empty() ? "an empty cell" : inQuotes(text);
        return fail(messageAt(row, fmt::format("expected {}, but found {}.", expected, found)));
    }
    if (!mark_ && text.find_first_of(pointMayGroup_ ? ",." : ",") != std::string_view::npos &&
        parseCellNumber(text, other).value_or(*value) != *value) {
        return fail(messageAt(
            row,
            fmt::format("{} may hold a decimal mark or a thousands separator, and nothing else in the file "
                        "tells which. Choose the decimal mark (--decimal comma or --decimal point).",
                        inQuotes(text))));
    }
    return *value;
}

Result<double> Table::quantity(const Row& row, std::string_view cell, std::string_view expected,
                               std::span<const Unit> units, const Unit& usual) const {
    const auto [letter, digits, suffix] = partsOf(cell);
    const Unit* own = suffix.empty() || digits.empty() || !letter.empty() ? nullptr : findUnit(units, suffix);
    return number(row, own ? digits : cell, expected).map([&](double value) {
        return (own ? *own : usual).convert(value);
    });
}

Message Table::raggedRow(const Row& row, std::size_t expected, std::size_t found) const {
    const char* hint = "";
    if (found > expected && delimiter_ == ',') {
        hint = " Is a comma both delimiter and decimal mark?";
    } else if (found < expected && row.below.empty()) {
        hint = " Was the export cut short?";
    }
    return messageAt(row,
                     fmt::format("expected {} cells as in the header, but found {}.{}", expected, found, hint));
}

std::string Table::dialect() const {
    if (!file_->sheet.empty()) {
        return "sheet " + inQuotes(file_->sheet);
    }
    constexpr std::array<const char*, 5> names{"commas", "semicolons", "tabs", "spaces", "another delimiter"};
    return fmt::format("{}, {}, decimal {}", file_->encoding,
                       names.at(std::min(std::string_view(",;\t ").find(delimiter_), names.size() - 1)),
                       decimalMarkNames.of(mark_.value_or(DecimalMark::Point)));
}

std::string unescaped(std::string_view cell) {
    std::string text;
    for (std::size_t i = 0; i < cell.size(); i += cell.substr(i).starts_with("\"\"") ? 2 : 1) {
        text += static_cast<unsigned char>(cell[i]) < 0x20 ? ' ' : cell[i];
    }
    return text;
}

} // namespace beamwright
