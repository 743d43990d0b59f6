#pragma once

#include "core/files/table_hints.h"

#include <span>

namespace beamwright {

/// A number as a spreadsheet shows it: with either decimal mark, groups of thousands, or the Unicode minus.
[[nodiscard]] std::optional<double> parseCellNumber(std::string_view cell, DecimalMark mark);

/// "L 3.5°" is the letter "L", the number "3.5" and the suffix "°". Without a digit, all is suffix.
struct CellParts {
    std::string_view letter; ///< L, R, U or D, in either case.
    std::string_view number;
    std::string_view suffix;
};
[[nodiscard]] CellParts partsOf(std::string_view cell);

/// Whether a cell is a number under either decimal mark, perhaps with a unit or the letter of a side.
[[nodiscard]] bool looksNumeric(std::string_view cell);

/// One of the units that a quantity may be written in.
struct Unit {
    std::string_view name; ///< In lower case.
    double times = 1.0;
    double per = 1.0; ///< Dividing keeps 60 ms exactly 0.06 s.

    [[nodiscard]] double convert(double value) const { return value * times / per; }
};

/// In any letter case, and in brackets or not. Null if there is none of that name.
[[nodiscard]] const Unit* findUnit(std::span<const Unit> units, std::string_view name);

inline constexpr std::array<Unit, 4> timeUnits{{{"s"}, {"sec"}, {"seconds"}, {"ms", 1.0, 1000.0}}};
inline constexpr std::array<Unit, 5> lengthUnits{
    {{"m"}, {"km", 1000.0}, {"cm", 1.0, 100.0}, {"mm", 1.0, 1000.0}, {"ft", 0.3048}}};

} // namespace beamwright
