#pragma once

#include "core/base/named.h"

#include <cstdint>

namespace beamwright {

enum class DecimalMark : std::uint8_t { Point, Comma };
inline constexpr Names<DecimalMark, 2> decimalMarkNames{{"point", "comma"}};

enum class LevelUnit : std::uint8_t { Percent, Fraction };
inline constexpr Names<LevelUnit, 2> levelUnitNames{{"percent", "fraction"}};

/// What the user says about a table, where the table itself may not tell.
struct TableHints {
    std::optional<DecimalMark> decimal;
    std::optional<LevelUnit> levels;
    std::string sheet;    ///< Of a workbook: its name, or its number from 1.
    std::string encoding; ///< As iconv names it, such as "cp1250".

    bool operator==(const TableHints&) const = default;
};

} // namespace beamwright
