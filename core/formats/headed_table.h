#pragma once

#include "core/base/units.h"
#include "core/formats/table.h"

#include <span>

namespace beamwright {

/// Where the named columns of a Table lie, whatever their order and whatever stands above the header.
class HeadedTable {
public:
    struct Column {
        std::string_view name; ///< As in "time_s". The headings "Time (s)" and "time" count too.
        bool required = true;
    };

    /// The table must outlive it.
    [[nodiscard]] static Result<HeadedTable> find(const Table& table, const std::string& file,
                                                  std::span<const Column> columns);

    /// The rows below the header. None has more cells than the header.
    [[nodiscard]] std::span<const Table::Row> rows() const { return rows_; }

    /// Columns are counted as they were given to `find`.
    [[nodiscard]] bool has(std::size_t column) const { return places_.at(column).has_value(); }

    /// Empty where the row or the table lacks it.
    [[nodiscard]] std::string_view cell(const Table::Row& row, std::size_t column) const;

    /// `what` names the value in the error, as in "a time". The cell may end in its unit.
    [[nodiscard]] Result<double> number(const Table::Row& row, std::size_t column, std::string_view what,
                                        Bounds bounds, std::string_view unit = {}) const;

private:
    const Table* table_ = nullptr;
    std::vector<std::optional<std::size_t>> places_;
    std::span<const Table::Row> rows_;
};

/// In lower case, with "_" between its words: "Time (s)" gives "time_s".
[[nodiscard]] std::string plainHeading(std::string_view heading);

} // namespace beamwright
