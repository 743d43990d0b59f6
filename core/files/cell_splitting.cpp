#include "core/files/cell_splitting.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/cell_number.h"
#include "core/files/text_file.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t';
}

bool endsCell(char c, char delimiter) {
    return c == delimiter || c == '\n' || (delimiter == ' ' && c == '\t');
}

std::size_t skipBlanks(std::string_view text, std::size_t at, char delimiter) {
    while (at < text.size() && isBlank(text[at]) && (delimiter != '\t' || text[at] != '\t')) {
        ++at;
    }
    return at;
}

std::size_t endOfCell(std::string_view text, std::size_t at, char delimiter) {
    while (at < text.size() && !endsCell(text[at], delimiter)) {
        ++at;
    }
    return at;
}

/// Just behind the quote that closes the one at `open`. A quote that is never closed is plain text, as is a
/// ditto mark alone at the end of its line. Both give `open`.
std::size_t endOfQuotes(std::string_view text, std::size_t open, char delimiter) {
    std::size_t end = open;
    do { // A doubled quote stands for one.
        end = text.find('"', end + 1) + 1;
    } while (end != 0 && end < text.size() && text[end] == '"');
    if (end == 0 || text[open + 1] == '\n') {
        return open;
    }
    const std::size_t next = delimiter == ' ' ? end : skipBlanks(text, end, delimiter);
    return next == text.size() || endsCell(text[next], delimiter) ? end : open;
}

/// Between spaces, "120 cd" and "Time (s)" are still one cell.
bool belongsTo(std::string_view cell, std::string_view word) {
    constexpr std::array<Unit, 15> units{{{"°"},
                                          {"deg"},
                                          {"l"},
                                          {"r"},
                                          {"u"},
                                          {"d"},
                                          {"%"},
                                          {"cd"},
                                          {"kcd"},
                                          {"lx"},
                                          {"lux"},
                                          {"s"},
                                          {"ms"},
                                          {"m"},
                                          {"w"}}};
    if (word.empty() || word.size() > 12 || (word.front() >= '-' && word.front() <= '9')) {
        return false;
    }
    return lowerCase(word) == "angle" || word.front() == '(' || word.front() == '[' ||
           (findUnit(units, word) != nullptr && looksNumeric(cell));
}

/// Takes one cell off `text`, up to the delimiter or line end behind it.
std::string_view takeCell(std::string_view& text, char delimiter) {
    text.remove_prefix(skipBlanks(text, 0, delimiter));
    const std::size_t open = text.starts_with("=\"") ? 1 : 0; // Excel's way to keep a number as text.
    const std::size_t closed = text.substr(open).starts_with('"') ? endOfQuotes(text, open, delimiter) : open;
    std::size_t end = endOfCell(text, closed, delimiter);
    if (delimiter == ' ' && closed == open) {
        const std::size_t next = skipBlanks(text, end, delimiter);
        const std::size_t nextEnd = endOfCell(text, next, delimiter);
        end = belongsTo(text.substr(0, end), text.substr(next, nextEnd - next)) ? nextEnd : end;
    }
    const std::string_view cell =
        closed == open ? text.substr(0, end) : text.substr(open + 1, closed - open - 2);
    text.remove_prefix(end);
    return trimmed(cell);
}

/// The beginnings of the first and the last lines that are not empty.
std::vector<std::string_view> sampleLines(std::string_view text) {
    constexpr std::size_t length = 120;
    std::vector<std::string_view> lines;
    const auto take = [&](std::string_view line) {
        if (line.find_first_not_of(",;| \t\"") != std::string_view::npos) {
            lines.push_back(trimmed(line).substr(0, length));
        }
    };
    while (lines.size() < 12 && !text.empty()) {
        take(takeLine(text));
    }
    while (lines.size() < 24 && !text.empty()) {
        const std::size_t start = text.rfind('\n') + 1;
        take(text.substr(start));
        text = text.substr(0, std::max<std::size_t>(start, 1) - 1);
    }
    return lines;
}

} // namespace

std::size_t takeRow(std::string_view& text, char delimiter, std::vector<std::string_view>& cells) {
    cells.clear();
    const std::string_view before = text;
    std::size_t filled = 0;
    for (bool more = true; more;) {
        const std::string_view cell = takeCell(text, delimiter);
        if (cells.size() <= limits::cellsPerRow) {
            cells.push_back(cell);
        }
        filled = cell.empty() ? filled : cells.size();
        more = !text.empty() && text.front() != '\n';
        text.remove_prefix(text.empty() ? 0 : 1);
    }
    cells.resize(filled);
    const std::string_view taken = before.substr(0, before.size() - text.size());
    return static_cast<std::size_t>(std::ranges::count(taken, '\n')) + (taken.ends_with('\n') ? 0 : 1);
}

std::optional<char> declaredDelimiter(std::string_view text) {
    text.remove_prefix(text.starts_with('"') ? 1 : 0);
    if (text.size() > 4 && lowerCase(text.substr(0, 4)) == "sep=" && text[4] != '\n' && text[4] != '"') {
        return text.substr(4).starts_with("\\t") ? '\t' : text[4];
    }
    return std::nullopt;
}

char detectDelimiter(std::string_view text) {
    if (const auto declared = declaredDelimiter(text)) {
        return *declared;
    }
    const std::vector<std::string_view> lines = sampleLines(text);
    char best = ' ';
    std::pair<std::ptrdiff_t, std::ptrdiff_t> bestScore{}; // A header alone has only its cells to count.
    std::vector<std::string_view> cells;
    for (const char candidate : {'\t', ';', ',', '|', ' '}) {
        std::pair<std::ptrdiff_t, std::ptrdiff_t> score{};
        for (std::string_view line : lines) {
            takeRow(line, candidate, cells);
            if (cells.size() >= 2) {
                const auto numbers = std::ranges::count_if(cells, looksNumeric);
                const auto words = std::ssize(cells) - numbers - std::ranges::count(cells, "");
                score.first += std::max<std::ptrdiff_t>(2 * numbers - words, 0);
                score.second += candidate == ' ' ? 0 : std::ssize(cells);
            }
        }
        // Among equals the earlier wins: "1,5;2,5" is not "1", "5;2" and "5".
        if (score.first > bestScore.first || (bestScore.first == 0 && score > bestScore)) {
            best = candidate;
            bestScore = score;
        }
    }
    return best;
}

} // namespace beamwright
