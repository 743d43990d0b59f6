#include "core/formats/table.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

/// Takes one cell and its delimiter off `line`. A space as delimiter stands for any run of blanks.
std::string_view takeCell(std::string_view& line, char delimiter) {
    const std::string_view blanks = delimiter == '\t' ? " " : " \t";
    line.remove_prefix(std::min(line.find_first_not_of(blanks), line.size()));
    std::size_t end = 0;
    if (line.starts_with('"')) {
        // A doubled quote stands for one and does not close the cell.
        do {
            end = std::min(line.find('"', end + 1), line.size() - 1) + 1;
        } while (end < line.size() && line[end] == '"');
    }
    end = std::min(delimiter == ' ' ? line.find_first_of(blanks, end) : line.find(delimiter, end), line.size());
    const std::string_view cell = trimmed(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
    const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
    return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

std::vector<std::string_view> splitCells(std::string_view line, char delimiter) {
    std::vector<std::string_view> cells;
    while (!line.empty()) {
        cells.push_back(takeCell(line, delimiter));
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

/// The delimiter that Excel's "sep=;" line names.
std::optional<char> declaredDelimiter(std::string_view line) {
    if (line.starts_with('"')) {
        line.remove_prefix(1);
    }
    if (line.size() > 4 && lowerCase(line.substr(0, 4)) == "sep=") {
        return line[4];
    }
    return std::nullopt;
}

/// The delimiter that splits the first lines into the most numbers and the least else.
char detectDelimiter(std::string_view text) {
    if (const auto declared = declaredDelimiter(text)) {
        return *declared;
    }
    char best = ',';
    int bestScore = std::numeric_limits<int>::min();
    for (const char candidate : {'\t', ';', ',', ' ', '|'}) {
        int score = 0;
        std::string_view rest = text;
        for (int lines = 0; lines < 100 && !rest.empty(); ++lines) {
            const auto cells = splitCells(takeLine(rest).substr(0, 200), candidate);
            const auto numbers = std::ranges::count_if(cells, looksNumeric);
            const auto words = std::ssize(cells) - numbers - std::ranges::count(cells, "");
            score += cells.size() < 2 ? 0 : static_cast<int>(std::max<std::ptrdiff_t>(2 * numbers - words, 0));
        }
        if (score > bestScore) {
            best = candidate;
            bestScore = score;
        }
    }
    return best;
}

std::string_view upToLastDigit(std::string_view cell) {
    return cell.substr(0, cell.find_last_of("0123456789") + 1);
}

/// The mark under which alone some cell is a number. The data are at the end, so look from there.
std::optional<DecimalMark> detectDecimalMark(const std::vector<Table::Row>& rows) {
    for (std::size_t row = rows.size(); row-- > 0;) {
        for (const std::string_view cell : rows[row].cells) {
            if (cell.find_first_of(".,") == std::string_view::npos) {
                continue;
            }
            const bool withPoint = parseCellNumber(upToLastDigit(cell), DecimalMark::Point).has_value();
            const bool withComma = parseCellNumber(upToLastDigit(cell), DecimalMark::Comma).has_value();
            if (withPoint != withComma) {
                return withPoint ? DecimalMark::Point : DecimalMark::Comma;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Table::Table(const TextFile& file) : Table(file, detectDelimiter(file.text)) {
    std::ptrdiff_t indent = std::numeric_limits<std::ptrdiff_t>::max();
    for (const Row& row : rows_) {
        if (std::ranges::any_of(row.cells, looksNumeric)) {
            indent = std::min(indent, std::ranges::find_if_not(row.cells, &std::string_view::empty) -
                                          row.cells.begin());
        }
    }
    for (Row& row : rows_) {
        const auto filled = std::ranges::find_if_not(row.cells, &std::string_view::empty);
        row.cells.erase(row.cells.begin(), row.cells.begin() + std::min(indent, filled - row.cells.begin()));
    }
}

Table::Table(const TextFile& file, char delimiter) : name_(file.name), delimiter_(delimiter) {
    std::string_view rest = file.text;
    for (std::size_t line = 1; !rest.empty(); ++line) {
        const std::string_view text = takeLine(rest);
        if (text.starts_with("# ") && rows_.size() > 1) {
            continue; // A comment. Above the data it may be the header, as NumPy writes it.
        }
        if (auto cells = splitCells(text, delimiter); !cells.empty() && !declaredDelimiter(text)) {
            rows_.push_back({line, std::move(cells)});
        }
    }
    mark_ = detectDecimalMark(rows_);
}

Result<double> Table::number(const Row& row, std::string_view text, std::string_view expected) const {
    const auto value = parseCellNumber(text, mark_.value_or(DecimalMark::Point));
    if (!value && mark_ &&
        parseCellNumber(text, mark_ == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point)) {
        return fail(messageAt(row, fmt::format("{} has another decimal mark than other numbers in the file. "
                                               "Use either the comma or the point throughout.",
                                               inQuotes(text))));
    }
    if (!value) {
        const std::string found = text.empty() ? "an empty cell" : inQuotes(text);
        return fail(messageAt(row, fmt::format("expected {}, but found {}.", expected, found)));
    }
    // Semicolons come from countries where a point may group thousands.
    if (!mark_ && text.find_first_of(delimiter_ == ';' ? ",." : ",") != std::string_view::npos) {
        return fail(
            messageAt(row, fmt::format("{} may hold a decimal mark or a thousands separator, and nothing "
                                       "else in the file tells which. Save it without thousands "
                                       "separators, or with other than three decimals.",
                                       inQuotes(text))));
    }
    return *value;
}

bool looksNumeric(std::string_view cell) {
    const std::string_view digits = upToLastDigit(cell);
    const std::string_view rest = cell.substr(digits.size());
    return rest.size() <= 4 && rest.find_first_of(",;\t|") == std::string_view::npos &&
           (parseCellNumber(digits, DecimalMark::Point) || parseCellNumber(digits, DecimalMark::Comma));
}

} // namespace beamwright
