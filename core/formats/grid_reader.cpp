#include "core/formats/grid_reader.h"

#include "core/base/text.h"
#include "core/formats/grid_writer.h"
#include "core/formats/table.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

using Rows = std::span<const Table::Row>;

bool holdsNumbers(const Table::Row& row) {
    const auto numbers = static_cast<std::size_t>(std::ranges::count_if(row.cells, looksNumeric));
    return numbers >= 2 && 2 * numbers >= row.cells.size();
}

/// The rows from the horizontal axis on. Titles above it may hold numbers too, but fewer.
Rows fromHeader(Rows rows) {
    auto header = std::ranges::find_if(rows, holdsNumbers);
    for (auto next = header; next != rows.end(); ++next) {
        if (holdsNumbers(*next) && looksNumeric(next->cells.front())) {
            break;
        }
        if (holdsNumbers(*next) && next->cells.size() > header->cells.size()) {
            header = next;
        }
    }
    // A row of data must not stand in for a header that has text among its angles.
    if (header != rows.begin() && header != rows.end() && looksNumeric(header->cells.front()) &&
        header[-1].cells.size() == header->cells.size()) {
        --header;
    }
    return {header, rows.end()};
}

/// Takes "-3.5", "-3.5°" and, with the letters of its axis, "3.5L".
Result<double> angleIn(const Table& table, const Table::Row& row, std::string_view cell, bool horizontal) {
    const auto bare = [](std::string_view text) { return withoutUnit(withoutUnit(text, "°"), "deg"); };
    const std::string_view expected = horizontal ? "a horizontal angle" : "a vertical angle";
    const std::string_view text = bare(cell);
    const std::string_view negative = withoutUnit(text, horizontal ? "l" : "d");
    if (negative != text && !text.starts_with('-')) {
        return table.number(row, bare(negative), expected).map([](double angle) { return 0.0 - angle; });
    }
    return table.number(row, bare(withoutUnit(text, horizontal ? "r" : "u")), expected);
}

Result<WrittenAxis> readHorizontalAxis(const Table& table, Rows rows) {
    const Table::Row& header = rows.front();
    const std::string_view corner = header.cells.front();
    if (corner == wallGridCorner || corner == birdGridCorner) {
        return fail(
            table.messageAt(header, "expected candela over degrees, but this grid holds lux over metres."));
    }
    const bool cornerMissing =
        looksNumeric(corner) && rows.size() > 1 && rows[1].cells.size() == header.cells.size() + 1;
    if (!cornerMissing && parseNumber(corner).value_or(0.0) != 0.0) {
        return fail(table.messageAt(header, fmt::format("expected a label such as V\\H and then the horizontal "
                                                        "angles, but the row starts with {}.",
                                                        inQuotes(corner))));
    }
    WrittenAxis axis;
    for (const std::string_view cell : std::span(header.cells).subspan(cornerMissing ? 0 : 1)) {
        const auto angle = angleIn(table, header, cell, true);
        if (!angle) {
            return fail(angle.error());
        }
        axis.add(*angle, header.line);
    }
    return axis;
}

Result<WrittenAxis> readVerticalAxis(const Table& table, Rows body, std::size_t columns) {
    WrittenAxis axis;
    for (const Table::Row& row : body) {
        const auto angle = angleIn(table, row, row.cells.front(), false);
        if (!angle) {
            return fail(angle.error());
        }
        if (const std::size_t found = row.cells.size() - 1; found != columns) {
            const bool cutShort = found < columns && &row == &body.back();
            return fail(table.messageAt(
                row, fmt::format("expected {} values, one per horizontal angle, but found {}.{}", columns,
                                 found, cutShort ? " Was the export cut short?" : "")));
        }
        axis.add(*angle, row.line);
    }
    return axis;
}

Result<Imported> readSamples(const Table& table, Rows body, SampleSheet sheet) {
    for (std::size_t row = 0; row < body.size(); ++row) {
        const auto values = std::span(body[row].cells).subspan(1);
        for (std::size_t column = 0; column < values.size(); ++column) {
            const auto value = table.number(body[row], withoutUnit(values[column], "cd"), "an intensity in cd");
            if (!value) {
                return fail(value.error());
            }
            sheet.put(column, row, *value, body[row].line);
        }
    }
    return std::move(sheet).finish();
}

} // namespace

Result<Imported> readCandelaGrid(const TextFile& file) {
    const Table table(file);
    const Rows rows = fromHeader(table.rows());
    if (rows.empty()) {
        return fail(file.name, 1,
                    "expected a grid with horizontal angles in its first row, but found no row of numbers.");
    }
    const auto h = readHorizontalAxis(table, rows);
    const Status hChecked = h.and_then(
        [&](const WrittenAxis& axis) { return checkAxis(file.name, axis, "horizontal", horizontalBounds); });
    if (!hChecked) {
        return fail(hChecked.error());
    }
    const Rows body = rows.subspan(1);
    if (body.empty()) {
        return fail(table.messageAt(rows.front(),
                                    "expected rows of intensities after the horizontal angles, but the "
                                    "file ends. Was the export cut short?"));
    }
    const auto v = readVerticalAxis(table, body, h->degrees.size());
    Result<Imported> imported =
        v.and_then([&](const WrittenAxis& axis) {
             return checkAxis(file.name, axis, "vertical", verticalBounds);
         }).and_then([&] { return readSamples(table, body, SampleSheet(file.name, *h, *v)); });

    const std::string corner = lowerCase(rows.front().cells.front());
    if (imported && looksNumeric(corner) && rows.front().cells.size() == body.front().cells.size()) {
        imported->warnings.push_back(table.messageAt(
            rows.front(),
            "the corner holds a number, not a label. The first row was taken as the horizontal angles."));
    }
    if (imported && corner.starts_with("h\\v")) {
        imported->warnings.push_back(table.messageAt(
            rows.front(),
            "the corner reads H\\V, but the first row was taken as H and the first column as V."));
    }
    return imported;
}

} // namespace beamwright
