#include "core/formats/grid_reader.h"

#include "core/base/text.h"
#include "core/files/headed_table.h"
#include "core/formats/angle_cells.h"
#include "core/formats/grid_writer.h"
#include "core/formats/point_list_reader.h"
#include "core/formats/sample_sheet.h"
#include "core/formats/value_units.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

using Rows = std::span<const Table::Row>;

/// A wide row is judged by its start.
bool holdsNumbers(const Table::Row& row) {
    const auto cells = std::span(row.cells).first(std::min<std::size_t>(row.cells.size(), 16));
    const auto numbers = static_cast<std::size_t>(std::ranges::count_if(cells, looksNumeric));
    return numbers >= 2 && 2 * numbers >= cells.size();
}

bool isDataRow(const Table::Row& row) {
    return looksNumeric(row.cells.front()) && holdsNumbers(row);
}

/// Beyond its first cell.
bool hasWords(const Table::Row& row) {
    return !std::all_of(row.cells.begin() + 1, row.cells.end(), looksNumeric);
}

/// The row of angles above the data. Titles above it may hold numbers too, but fewer.
const Table::Row* headerOf(Rows rows) {
    const auto last = std::ranges::find_if(rows.rbegin(), rows.rend(), isDataRow);
    const std::size_t width = last == rows.rend() ? 0 : last->cells.size();
    const auto wideEnough = [&](const Table::Row& row) {
        // A title such as "Position,0,0,0" has no angles.
        const bool allAlike = row.cells.size() > 2 && !looksNumeric(row.cells.front()) &&
                              std::ranges::count(row.cells, row.cells.back()) + 1 == std::ssize(row.cells);
        return 2 * row.cells.size() > width && holdsNumbers(row) && !allAlike;
    };
    auto header = std::ranges::find_if(rows, wideEnough);
    for (auto next = header; next != rows.end(); ++next) {
        const bool wider = next->cells.size() > header->cells.size() + 1;
        if (wideEnough(*next) && looksNumeric(next->cells.front()) &&
            (!wider || header->cells.size() + 1 >= width)) {
            if (next != header || next->cells.size() + 1 >= width) {
                break;
            }
        } else if (wideEnough(*next) &&
                   (next->cells.size() > header->cells.size() || (hasWords(*header) && !hasWords(*next)))) {
            header = next;
        }
    }
    // A row of data must not stand in for a header that has text among its angles.
    if (header != rows.begin() && header != rows.end() &&
        parseNumber(header->cells.front()).value_or(0.0) != 0.0 &&
        header[-1].cells.size() == header->cells.size()) {
        --header;
    }
    return header == rows.end() ? nullptr : &*header;
}

class GridReader {
public:
    GridReader(const Table& table, const Table::Row& header, const ReadOptions& options)
        : table_(&table), header_(&header), options_(&options), sheet_(table.file().name), first_(header) {
        table.advance(first_);
        cornerMissing_ = looksNumeric(header.cells.front()) && first_.cells.size() == header.cells.size() + 1;
        corner_ = cornerMissing_ ? "" : header.cells.front();
        std::string aboutAngles(corner_);
        for (const Table::Row& title : table.head()) {
            if (title.line < header.line && plainHeading(title.cells.front()).starts_with("angle")) {
                aboutAngles += fmt::format(" {}", fmt::join(title.cells, " "));
            }
        }
        angleUnit_ = angleUnitOf(aboutAngles);
        const auto lettered =
            std::ranges::find_if(header.cells.rbegin(), header.cells.rend() - 1,
                                 [](std::string_view cell) { return kindShownBy(cell).has_value(); });
        lettered_ = lettered != header.cells.rend() - 1;
        transposed_ = lettered_ ? kindShownBy(*lettered) == AngleKind::Vertical : options.transpose;
    }

    Result<Imported> read() && {
        const auto units = checkCorner().and_then([&] { return readAcross(); }).and_then([&] {
            return ValueUnits::find(*table_, *header_, corner_, *options_, into(warnings_));
        });
        return units.and_then([&](const ValueUnits& found) { return readRows(found); })
            .and_then([&] { return checkAngles(down_, !transposed_); })
            .and_then([&] {
                const SheetAxis across{mapOf(across_), 1};
                const SheetAxis down{mapOf(down_), across_.degrees.size()};
                return transposed_ ? std::move(sheet_).finish(down, across)
                                   : std::move(sheet_).finish(across, down);
            })
            .map([&](Imported&& imported) {
                imported.detected = fmt::format("Grid{}{}, {}", transposed_ ? " with V across" : "",
                                                units->text(), table_->dialect());
                imported.warnings.insert(imported.warnings.begin(), warnings_.begin(), warnings_.end());
                return std::move(imported);
            });
    }

private:
    [[nodiscard]] AngleKind kindOf(bool across) const {
        return across != transposed_ ? AngleKind::Horizontal : AngleKind::Vertical;
    }

    [[nodiscard]] Status checkAngles(const WrittenAxis& axis, bool vertical) const {
        const std::string& file = table_->file().name;
        Status checked = checkAxis(file, axis, vertical ? "vertical" : "horizontal",
                                   vertical ? verticalBounds : horizontalBounds);
        if (!checked && vertical && !lettered_ && checkAxis(file, axis, "", horizontalBounds)) {
            checked.error().cause += " If H and V are the other way round, transpose the grid (--transpose).";
        }
        return checked;
    }

    Status checkCorner() {
        const std::string plain = plainHeading(corner_);
        if (corner_ == wallGridCorner || corner_ == birdGridCorner) {
            return fail(table_->messageAt(
                *header_, "expected candela over degrees, but this grid holds lux over metres."));
        }
        if (plain.ends_with("_mm") || plain.ends_with("_cm") || plain.starts_with("y_m_") ||
            plain.starts_with("x_m_")) {
            return fail(
                table_->messageAt(*header_, fmt::format("expected angles, but the corner {} speaks of lengths.",
                                                        inQuotes(corner_))));
        }
        if (parseNumber(corner_).value_or(0.0) != 0.0) {
            return fail(
                table_->messageAt(*header_, fmt::format("expected a label such as V\\H and then the horizontal "
                                                        "angles, but the row starts with {}.",
                                                        inQuotes(corner_))));
        }
        if (parseNumber(corner_)) {
            warnings_.push_back(table_->messageAt(
                *header_, "the corner holds a number, not a label. The first row was taken as the angles."));
        }
        if (!lettered_ && !transposed_ &&
            (plain == "h" || plain.starts_with("h_") || plain.starts_with("hor"))) {
            warnings_.push_back(table_->messageAt(
                *header_, fmt::format("the corner reads {}, but the first row was taken as H and the first "
                                      "column as V. Transpose the grid (--transpose) if that is wrong.",
                                      inQuotes(corner_))));
        }
        return {};
    }

    Status readAcross() {
        for (const std::string_view cell : std::span(header_->cells).subspan(cornerMissing_ ? 0 : 1)) {
            const auto angle = angleIn(*table_, *header_, cell, kindOf(true), angleUnit_);
            if (!angle) {
                return fail(angle.error());
            }
            across_.add(*angle, header_->line);
        }
        if (first_.cells.empty()) {
            return fail(table_->messageAt(*header_,
                                          "expected rows of intensities after the horizontal angles, but the "
                                          "file ends. Was the export cut short?"));
        }
        return checkAngles(across_, transposed_);
    }

    [[nodiscard]] Status checkWidth(const Table::Row& row, std::size_t found) const {
        const std::size_t columns = across_.degrees.size();
        if (found == columns) {
            return {};
        }
        return fail(table_->messageAt(
            row, fmt::format("expected {} values, one per {} angle, but found {}.{}", columns,
                             transposed_ ? "vertical" : "horizontal", found,
                             found < columns && row.below.empty() ? " Was the export cut short?" : "")));
    }

    Status takeNumbers(const Table::Row& row, std::span<const double> numbers, double factor) {
        down_.add(angleUnit_.convert(numbers.front()), row.line);
        sheet_.add(numbers.subspan(1), factor, row.line);
        return checkWidth(row, numbers.size() - 1);
    }

    Status takeCells(const Table::Row& row, const ValueUnits& units) {
        if (down_.degrees.empty() && row.cells.size() == 1 && !looksNumeric(row.cells.front()) &&
            !row.cells.front().starts_with('#')) {
            return {}; // The heading of the first column, on a line of its own.
        }
        Status read =
            angleIn(*table_, row, row.cells.front(), kindOf(false), angleUnit_).and_then([&](double angle) {
                down_.add(angle, row.line);
                return checkWidth(row, row.cells.size() - 1);
            });
        for (std::size_t i = 1; read && i < row.cells.size(); ++i) {
            read = units.candela(row, row.cells[i]).map([&](double candela) { sheet_.add(candela, row.line); });
        }
        return read;
    }

    /// Text below the last row of data. One that is as wide as they are may be a damaged one of them.
    [[nodiscard]] bool isFooter(Table::Row row) const {
        if (down_.degrees.empty() || row.cells.size() == across_.degrees.size() + 1 ||
            row.cells.front().empty()) {
            return false;
        }
        while (!looksNumeric(row.cells.front())) {
            if (!table_->advance(row)) {
                return true;
            }
        }
        return false;
    }

    Status readRows(const ValueUnits& units) {
        const TextFile& file = table_->file();
        const std::size_t columns = across_.degrees.size();
        sheet_.reserve(std::min((file.lineCount() - header_->line) * columns, file.text.size() / 2));
        std::vector<double> numbers;
        Status read;
        for (Table::Row row = *header_; read;) {
            if (table_->advanceOverNumbers(row, numbers)) {
                read = takeNumbers(row, numbers, units.factor());
            } else if (!table_->advance(row)) {
                break;
            } else if (isFooter(row)) {
                warnings_.push_back(table_->messageAt(row, "the text from here on was taken as a footer."));
                break;
            } else {
                read = takeCells(row, units);
            }
            read = read.and_then([&] {
                return checkGridSize(file.name, row.line, static_cast<double>(columns),
                                     static_cast<double>(down_.degrees.size()));
            });
        }
        if (down_.degrees.empty()) {
            down_.lines.push_back(header_->line);
        }
        return read;
    }

    const Table* table_;
    const Table::Row* header_;
    const ReadOptions* options_;
    SampleSheet sheet_;
    Table::Row first_;
    std::string_view corner_;
    Unit angleUnit_;
    bool cornerMissing_ = false;
    bool lettered_ = false; ///< The angles say themselves which they are.
    bool transposed_ = false;
    WrittenAxis across_;
    WrittenAxis down_;
    std::vector<Message> warnings_;
};

} // namespace

Result<Imported> readCandelaGrid(const TextFile& file, const ReadOptions& options) {
    const Table table(file);
    if (const auto columns = pointColumnsOf(table)) {
        return readPointList(table, *columns, options);
    }
    const Table::Row* header = headerOf(table.head());
    if (!header) {
        return fail(file.name, 1,
                    "expected a grid with horizontal angles in its first row, but found no row of numbers.");
    }
    return GridReader(table, *header, options).read();
}

} // namespace beamwright
