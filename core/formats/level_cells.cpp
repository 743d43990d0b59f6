#include "core/formats/level_cells.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {

LevelCells::LevelCells(const Table& table, std::optional<LevelUnit> stated)
    : table_(&table), unit_(table.file().hints.levels ? table.file().hints.levels : stated) {}

Result<float> LevelCells::read(const Table::Row& row, std::string_view cell) {
    const auto [letter, digits, suffix] = partsOf(cell);
    const bool inPercent = suffix == "%" && letter.empty() && !digits.empty();
    return table_
        ->number(row, inPercent ? digits : cell,
                 unit_ == LevelUnit::Fraction ? "a level from 0 to 1" : "a level in percent")
        .and_then([&](double number) { return inPercent ? fromPercent(row, number) : read(row, number); });
}

Result<float> LevelCells::read(const Table::Row& row, double number) {
    if (number > highestBare_) {
        highestBare_ = number;
        highestLine_ = row.line;
    }
    return fromPercent(row, unit_ == LevelUnit::Fraction ? 100.0 * number : number);
}

Result<float> LevelCells::fromPercent(const Table::Row& row, double percent) {
    constexpr double noise = 0.1;
    if (percent < -noise || percent > 100.0 + noise) {
        return fail(table_->messageAt(
            row, fmt::format("expected a level from 0 to 100 %, but found {:.9g} %.", percent)));
    }
    const double held = std::clamp(percent, 0.0, 100.0) + 0.0;
    if (held != percent && !noise_) {
        noise_ = table_->messageAt(
            row, fmt::format("noise just outside 0 to 100 %, such as {:.9g} %, was clamped.", percent));
    }
    return static_cast<float>(held / 100.0);
}

Status LevelCells::finish(const Warn& warn) const {
    const TextFile& file = table_->file();
    if (highestBare_ > 0.0 && highestBare_ <= 1.001 && unit_ != LevelUnit::Fraction && !file.hints.levels) {
        if (!unit_) {
            return fail(
                file.name, highestLine_,
                "no level is above 1, so they may be fractions or percent. Choose which "
                "(--levels-in fraction or --levels-in percent), or head the column percent or fraction.");
        }
        warn({file.name, highestLine_,
              "no level is above 1, and they were read as percent. If they are fractions, say so (--levels-in "
              "fraction)."});
    }
    if (noise_) {
        warn(*noise_);
    }
    return {};
}

std::string percentText(float level) {
    return fmt::format("{:.9g}", shortestDouble(level) * 100.0);
}

} // namespace beamwright
