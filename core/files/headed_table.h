#pragma once

#include "core/base/units.h"
#include "core/files/table.h"

#include <functional>

namespace beamwright {

/// Where the named columns of a Table lie, whatever their order and whatever stands above the header.
class HeadedTable {
public:
    struct Column {
        /// Its headings between "|", the usual one first, as in "time_s|time|t". Each may be followed by a
        /// unit.
        std::string_view names;
        std::span<const Unit> units = {};
        bool required = true;
    };

    struct Place {
        std::optional<std::size_t> cell;
        std::optional<std::size_t> rival; ///< Another cell with as good a heading.
        Unit unit;
    };

    /// The table must outlive it.
    [[nodiscard]] static Result<HeadedTable> find(const Table& table, std::span<const Column> columns);

    /// Whether some row of the table is such a header.
    [[nodiscard]] static bool isIn(const Table& table, std::span<const Column> columns);

    [[nodiscard]] const Table::Row& header() const { return *header_; }

    /// The header, or the row of units below it.
    [[nodiscard]] const Table::Row& lastHeading() const { return unitsRow_ ? *unitsRow_ : *header_; }

    /// Visits the rows below the header until one fails. A row with more cells than the header is an error.
    [[nodiscard]] Status forEachRow(const std::function<Status(const Table::Row&)>& visit) const;

    /// Columns are counted as they were given to `find`.
    [[nodiscard]] const Place& placeOf(std::size_t column) const { return places_.at(column); }
    [[nodiscard]] bool has(std::size_t column) const { return placeOf(column).cell.has_value(); }

    /// The heading and, if a row of units stands below the header, its cell there.
    [[nodiscard]] std::string heading(std::size_t column) const;

    /// Empty where the row or the table lacks it.
    [[nodiscard]] std::string_view cell(const Table::Row& row, std::size_t column) const;

    /// In the first of the column's units, whichever the cell or the heading names. `what` names the value in
    /// the error, as in "a time".
    [[nodiscard]] Result<double> number(const Table::Row& row, std::size_t column, std::string_view what,
                                        Bounds bounds) const;

private:
    [[nodiscard]] Status checkHeadings() const;
    void takeUnitsRow();

    const Table* table_ = nullptr;
    std::span<const Column> columns_;
    std::vector<Place> places_;
    const Table::Row* header_ = nullptr;
    std::optional<Table::Row> unitsRow_;
};

/// In lower case, with "_" between its words: "Time (s)" gives "time_s", and "Level [%]" "level_percent".
[[nodiscard]] std::string plainHeading(std::string_view heading);

/// Whether a row holds nothing but units, as measuring programs write them below the header.
[[nodiscard]] bool isUnitsRow(const Table::Row& row);

} // namespace beamwright
