#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace beamwright {

enum class DecimalMark : std::uint8_t { Point, Comma };

/// A number as a spreadsheet shows it: with either decimal mark, groups of thousands, or the Unicode minus.
[[nodiscard]] std::optional<double> parseCellNumber(std::string_view cell, DecimalMark mark);

/// `cell` without a unit at its end, such as "°", "%" or "cd".
[[nodiscard]] std::string_view withoutUnit(std::string_view cell, std::string_view unit);

} // namespace beamwright
