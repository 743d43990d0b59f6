#pragma once

#include "core/base/warn.h"
#include "core/files/table.h"

namespace beamwright {

/// Reads the cells of a table that hold levels, and settles at its end whether they were percent or fractions.
class LevelCells {
public:
    /// `stated` is what the format or a heading says. The user's hint overrides it, and a cell's own percent
    /// sign both. The table must outlive it.
    LevelCells(const Table& table, std::optional<LevelUnit> stated);

    /// From 0 to 1. Noise just outside that is clamped.
    [[nodiscard]] Result<float> read(const Table::Row& row, std::string_view cell);
    [[nodiscard]] Result<float> read(const Table::Row& row, double number);

    /// Levels that nowhere exceed 1 are refused if nothing says what they are, and otherwise get a warning.
    [[nodiscard]] Status finish(const Warn& warn) const;

private:
    [[nodiscard]] Result<float> fromPercent(const Table::Row& row, double percent);

    const Table* table_;
    std::optional<LevelUnit> unit_;
    double highestBare_ = 0.0;
    std::size_t highestLine_ = 0;
    std::optional<Message> noise_;
};

/// A level in percent, with the fewest digits that give it back.
[[nodiscard]] std::string percentText(float level);

} // namespace beamwright
