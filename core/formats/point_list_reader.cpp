#include "core/formats/point_list_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/headed_table.h"
#include "core/formats/angle_cells.h"
#include "core/formats/sample_sheet.h"
#include "core/formats/value_units.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace beamwright {
namespace {

/// Where H, V and I stand, and what their headings say.
struct PointColumns {
    Table::Row above; ///< The row before the first point.
    std::array<std::size_t, 3> cells{0, 1, 2};
    std::array<std::string, 3> headings;
    std::size_t width = 3;
    bool named = false;
};

/// 0 for H, 1 for V and 2 for the value, by the words of a heading.
std::optional<std::size_t> roleOf(std::string_view heading) {
    constexpr std::array<std::string_view, 3> words{
        " h hor horiz horizontal az azimuth ", " v ver vert vertical el elevation ",
        " i e cd kcd lx lux candela intensity illuminance value luminous "};
    const std::string plain = plainHeading(heading.substr(0, 100));
    const std::string_view name = std::string_view(plain).substr(plain.starts_with("angle_") ? 6 : 0);
    const std::string first = fmt::format(" {} ", name.substr(0, name.find('_')));
    const auto* found = std::ranges::find_if(
        words, [&](std::string_view each) { return each.find(first) != std::string_view::npos; });
    return found == words.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - words.begin()));
}

std::optional<PointColumns> namedColumns(const Table::Row& row) {
    constexpr std::size_t widest = 40;
    if (row.cells.size() > widest || looksNumeric(row.cells.back())) {
        return std::nullopt;
    }
    PointColumns columns{.above = row, .width = row.cells.size(), .named = true};
    for (std::size_t cell = row.cells.size(); cell-- > 0;) {
        if (const auto role = roleOf(row.cells[cell])) {
            columns.cells.at(*role) = cell;
            columns.headings.at(*role) = row.cells[cell];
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
    if (columns.above.cells.size() == 3) {
        std::ranges::copy(columns.above.cells, columns.headings.begin());
    } else {
        columns.above.line = first->line; // All above are titles.
    }
    return columns;
}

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

/// The distinct angles of a column, numbered as they come.
class AngleNumbers {
public:
    std::uint32_t numberOf(double angle, std::size_t line) {
        // Sums of steps come out as 0.30000000000000004 in one row and 0.3 in the next.
        const auto [entry, fresh] =
            numbers_.try_emplace(std::abs(angle) < 1e3 ? std::round(angle * 1e7) / 1e7 + 0.0 : angle,
                                 static_cast<std::uint32_t>(lines_.size()));
        if (fresh) {
            lines_.push_back(line);
        }
        return entry->second;
    }

    [[nodiscard]] std::size_t size() const { return lines_.size(); }

    /// Ascending, and the place there of each number.
    [[nodiscard]] std::pair<WrittenAxis, std::vector<std::size_t>> sorted() const {
        WrittenAxis axis;
        std::vector<std::size_t> places(size());
        for (const auto& [angle, number] : numbers_) {
            places[number] = axis.degrees.size();
            axis.add(angle, lines_[number]);
        }
        return {std::move(axis), std::move(places)};
    }

private:
    std::map<double, std::uint32_t> numbers_;
    std::vector<std::size_t> lines_;
};

struct Point {
    std::uint32_t h = 0;
    std::uint32_t v = 0;
    std::size_t line = 0;
    double candela = 0.0;
};

struct Points {
    AngleNumbers h;
    AngleNumbers v;
    std::vector<Point> all;
};

Result<Points> readPoints(const Table& table, const PointColumns& columns, const ValueUnits& units) {
    const auto [hCell, vCell, valueCell] = columns.cells;
    const Unit hUnit = angleUnitOf(columns.headings[0]);
    const Unit vUnit = angleUnitOf(columns.headings[1]);
    Points points;
    Table::Row row = columns.above;
    const auto add = [&](double h, double v, double candela) {
        points.all.push_back(
            {points.h.numberOf(h, row.line), points.v.numberOf(v, row.line), row.line, candela});
    };
    const std::size_t needed = std::ranges::max(columns.cells) + 1;
    for (std::vector<double> numbers; points.all.size() <= limits::samplesPerSource &&
                                      std::max(points.h.size(), points.v.size()) <= limits::anglesPerAxis;) {
        const bool plain = table.advanceOverNumbers(row, numbers);
        if (!plain && !table.advance(row)) {
            return points;
        }
        if (const std::size_t found = plain ? numbers.size() : row.cells.size();
            found < needed || found > columns.width) {
            return fail(table.raggedRow(row, columns.width, found));
        }
        if (plain) {
            add(hUnit.convert(numbers[hCell]), vUnit.convert(numbers[vCell]),
                numbers[valueCell] * units.factor());
            continue;
        }
        const auto h = angleIn(table, row, row.cells[hCell], AngleKind::Horizontal, hUnit);
        const auto v = h ? angleIn(table, row, row.cells[vCell], AngleKind::Vertical, vUnit) : h;
        const auto candela = v ? units.candela(row, row.cells[valueCell]) : v;
        if (!candela) {
            return fail(candela.error());
        }
        add(*h, *v, *candela);
    }
    return fail(table.messageAt(
        row, fmt::format("the list is beyond the limit of {} angles on an axis and {} million samples in all.",
                         limits::anglesPerAxis, limits::samplesPerSource / 1'000'000)));
}

Result<Imported> onGrid(const std::string& file, Points points, std::size_t firstLine) {
    const auto [h, columns] = points.h.sorted();
    const auto [v, rows] = points.v.sorted();
    if (points.all.empty()) {
        return fail(file, firstLine, "expected rows of H, V and I below the header, but there are none.");
    }
    if (const Status axes = checkAxis(file, h, "horizontal", horizontalBounds).and_then([&, &v = v] {
            return checkAxis(file, v, "vertical", verticalBounds);
        });
        !axes) {
        return fail(axes.error());
    }
    const std::size_t width = columns.size();
    const auto placeOf = [&, &rows = rows, &columns = columns](const Point& point) {
        return rows[point.v] * width + columns[point.h];
    };
    std::ranges::stable_sort(points.all, {}, placeOf);
    SampleSheet sheet(file);
    const Point* before = points.all.data();
    for (const Point& point : points.all) {
        if (placeOf(point) > sheet.size()) {
            break;
        }
        if (placeOf(point) == sheet.size()) {
            sheet.add(point.candela, point.line);
        } else if (point.candela != before->candela) {
            return fail(file, point.line,
                        fmt::format("this direction has another value on line {}.", before->line));
        }
        before = &point;
    }
    if (const std::size_t gap = sheet.size(); gap < width * rows.size()) {
        return fail(
            file, before->line,
            fmt::format(
                "expected a row for every pair of the {} horizontal and {} vertical angles, but H {}, V {} "
                "is missing. Was the export cut short?",
                width, rows.size(), h.degrees[gap % width], v.degrees[gap / width]));
    }
    return std::move(sheet).finish({mapOf(h), 1}, {mapOf(v), width});
}

} // namespace

bool isPointList(const Table& table) {
    return pointColumnsOf(table).has_value();
}

Result<Imported> readPointList(const Table& table, const ReadOptions& options) {
    PointColumns columns = pointColumnsOf(table).value_or(PointColumns{table.start()});
    std::vector<Message> warnings;
    if (options.transpose) {
        std::swap(columns.cells[0], columns.cells[1]);
    } else if (!columns.named) {
        warnings.push_back(table.messageAt(
            columns.above,
            "the three columns were taken as H, V and I. Transpose them (--transpose) if V comes first."));
    }
    const auto units = ValueUnits::find(table, columns.above, columns.headings[2], options, into(warnings));
    return units.and_then([&](const ValueUnits& found) { return readPoints(table, columns, found); })
        .and_then(
            [&](Points&& points) { return onGrid(table.file().name, std::move(points), columns.above.line); })
        .map([&](Imported&& imported) {
            imported.detected = fmt::format("Columns H, V, I{}, {}", units->text(), table.dialect());
            imported.warnings.insert(imported.warnings.begin(), warnings.begin(), warnings.end());
            return std::move(imported);
        });
}

} // namespace beamwright
