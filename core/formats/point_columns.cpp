#include "core/formats/point_columns.h"

#include "core/files/headed_table.h"
#include "core/formats/angle_cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

namespace beamwright {
namespace {

/// `plain` has underscores between its words, and `words` spaces.
bool hasWordOf(std::string_view plain, std::string_view words) {
    for (std::string_view rest = plain; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find('_'));
        if (fmt::format(" {} ", words).find(fmt::format(" {} ", word)) != std::string::npos) {
            return true;
        }
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    }
    return false;
}

/// 0 for H and 1 for V.
std::optional<std::size_t> angleNamedBy(std::string_view plain) {
    plain.remove_prefix(plain.starts_with("angle_") ? 6 : 0);
    const std::string_view first = plain.substr(0, plain.find('_'));
    if (hasWordOf(first, "h hor horiz horizontal az azimuth")) {
        return 0;
    }
    return hasWordOf(first, "v ver vert vertical vertikal el elevation") ? std::optional(1) : std::nullopt;
}

/// How much a heading speaks for its column being the measured intensity. A goniometer also lists the limits,
/// the lamp's current and the lux on its sensor.
int meritOf(std::string_view plain) {
    if (hasWordOf(plain, "min max limit a ma")) {
        return 0;
    }
    if (hasWordOf(plain, "cd kcd mcd candela")) {
        return 4;
    }
    if (hasWordOf(plain, "i intensity luminous")) {
        return 3;
    }
    if (hasWordOf(plain, "e lx klx lux illuminance")) {
        return 2;
    }
    return hasWordOf(plain, "value") ? 1 : 0;
}

std::optional<PointColumns> namedColumns(const Table::Row& row) {
    constexpr std::size_t widest = 40;
    if (row.cells.size() > widest || looksNumeric(row.cells.back())) {
        return std::nullopt;
    }
    PointColumns columns{.above = row, .width = row.cells.size(), .named = true};
    int best = row.cells.size() == 3 ? -1 : 0; // Beside H and V, one column needs no name that we know.
    for (std::size_t cell = 0; cell < row.cells.size(); ++cell) {
        const std::string plain = plainHeading(row.cells[cell].substr(0, 100));
        const std::optional<std::size_t> angle = angleNamedBy(plain);
        const int merit = angle ? -2 : meritOf(plain);
        if (angle ? columns.headings.at(*angle).empty() : merit > best) {
            columns.cells.at(angle.value_or(2)) = cell;
            columns.headings.at(angle.value_or(2)) = row.cells[cell];
        }
        if (merit >= best) {
            columns.rival = merit == best && merit > 0 ? row.cells[cell] : "";
            best = merit;
        }
    }
    return std::ranges::none_of(columns.headings, &std::string::empty) ? std::optional(columns) : std::nullopt;
}

bool isPointRow(const Table::Row& row) {
    return row.cells.size() == 3 && looksNumeric(row.cells[0]) && looksNumeric(row.cells[1]);
}

/// A grid of two columns has three cells in a row too, but neither of its first two repeats a value: at least
/// its header does not, and no angle down its side.
std::optional<PointColumns> unnamedColumns(const Table& table) {
    const std::span<const Table::Row> rows = table.head();
    const auto first = std::ranges::find_if(rows, isPointRow);
    if (rows.end() - first < 4 || !isPointRow(rows.back()) ||
        (first != rows.begin() && first[-1].cells.size() == 3 && looksNumeric(first[-1].cells[2]))) {
        return std::nullopt;
    }
    std::set<std::string_view> firsts;
    std::set<std::string_view> seconds;
    for (const Table::Row& row : std::span(first + 1, rows.end())) {
        firsts.insert(row.cells.front());
        seconds.insert(row.cells[std::min<std::size_t>(1, row.cells.size() - 1)]);
    }
    const bool longFirstLine =
        rows.end() - first > 900 && seconds.size() == 1 && first->cells[1] == *seconds.begin();
    if (std::ssize(firsts) + 1 == rows.end() - first && !longFirstLine) {
        return std::nullopt;
    }
    PointColumns columns{.above = first == rows.begin() ? table.start() : first[-1]};
    columns.above.line = std::max<std::size_t>(columns.above.line, 1);
    for (const Table::Row& row : std::span(first, rows.end())) {
        if (const auto kind = kindShownBy(row.cells.front()); kind && !std::exchange(columns.named, true)) {
            columns.cells = kind == AngleKind::Horizontal ? columns.cells : std::array<std::size_t, 3>{1, 0, 2};
        }
    }
    if (columns.above.cells.size() == 3) {
        std::ranges::copy(columns.above.cells, columns.headings.begin());
    } else {
        columns.above.line = first->line; // All above are titles.
    }
    return columns;
}

} // namespace

std::optional<PointColumns> pointColumnsOf(const Table& table) {
    for (const Table::Row& row : table.head()) {
        if (auto columns = namedColumns(row)) {
            if (Table::Row units = row; table.advance(units) && isUnitsRow(units)) {
                for (std::size_t role = 0; role < columns->cells.size(); ++role) {
                    const std::size_t cell = columns->cells.at(role);
                    columns->headings.at(role) +=
                        fmt::format(" {}", cell < units.cells.size() ? units.cells[cell] : "");
                }
                columns->above = std::move(units);
            }
            return columns;
        }
    }
    return unnamedColumns(table);
}

} // namespace beamwright
