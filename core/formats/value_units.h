#pragma once

#include "core/base/warn.h"
#include "core/files/table.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// Turns the cells of a table of photometry into cd, by the unit that the user, the cell, the heading or a
/// title names, in that order.
class ValueUnits {
public:
    /// `heading` is a grid's corner or the heading of a column, and stands in `header`. The table must outlive
    /// it.
    [[nodiscard]] static Result<ValueUnits> find(const Table& table, const Table::Row& header,
                                                 std::string_view heading, const ReadOptions& options,
                                                 const Warn& warn);

    /// Of a number without a unit of its own.
    [[nodiscard]] double factor() const { return factor_; }

    [[nodiscard]] Result<double> candela(const Table::Row& row, std::string_view cell) const;

    /// Empty for cd, and otherwise as in ", lx at 25 m".
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    [[nodiscard]] Result<double> factorOf(std::string_view unit, const Table::Row& row) const;

    const Table* table_ = nullptr;
    std::optional<double> scale_;
    std::optional<Metres> distance_;
    bool chosen_ = false; ///< By the user.
    double factor_ = 1.0;
    std::string text_;
};

/// What turns an image's values into cd. It has no unit of its own.
[[nodiscard]] Result<double> imageFactor(const std::string& file, const ReadOptions& options);

} // namespace beamwright
