#include "core/formats/point_list_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/angle_cells.h"
#include "core/formats/point_columns.h"
#include "core/formats/sample_sheet.h"
#include "core/formats/value_units.h"

#include <fmt/format.h>

#include <map>

namespace beamwright {
namespace {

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
    const auto across = points.h.sorted();
    const auto up = points.v.sorted();
    const WrittenAxis& h = across.first;
    const WrittenAxis& v = up.first;
    const std::vector<std::size_t>& columns = across.second;
    const std::vector<std::size_t>& rows = up.second;
    if (points.all.empty()) {
        return fail(file, firstLine, "expected rows of H, V and I below the header, but there are none.");
    }
    if (const Status axes = checkAxis(file, h, "horizontal", horizontalBounds).and_then([&] {
            return checkAxis(file, v, "vertical", verticalBounds);
        });
        !axes) {
        return fail(axes.error());
    }
    const std::size_t width = columns.size();
    const auto placeOf = [&](const Point& point) { return rows[point.v] * width + columns[point.h]; };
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
                "is missing. Was the export cut short, or do the angles need rounding?",
                width, rows.size(), h.degrees[gap % width], v.degrees[gap / width]));
    }
    return std::move(sheet).finish({mapOf(h), 1}, {mapOf(v), width});
}

} // namespace

Result<Imported> readPointList(const Table& table, PointColumns columns, const ReadOptions& options) {
    if (!columns.rival.empty()) {
        return fail(table.messageAt(
            columns.above, fmt::format("the columns {} and {} may both be the intensity. Remove or rename one.",
                                       inQuotes(columns.headings[2]), inQuotes(columns.rival))));
    }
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
