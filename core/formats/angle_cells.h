#pragma once

#include "core/files/table.h"

#include <numbers>

namespace beamwright {

enum class AngleKind : std::uint8_t { Horizontal, Vertical };

inline constexpr std::array<Unit, 7> angleUnits{{{"deg"},
                                                 {"°"},
                                                 {"º"},
                                                 {"degree"},
                                                 {"degrees"},
                                                 {"rad", 180.0, std::numbers::pi},
                                                 {"mrad", 0.18, std::numbers::pi}}};

/// In degrees. Takes "-3.5", "-3.5°" and, with the letters of its kind, "3.5L" and "L3.5". The regulations' "V"
/// is a horizontal angle of 0, and their "H" a vertical one. `usual` is the unit of a bare number.
[[nodiscard]] Result<double> angleIn(const Table& table, const Table::Row& row, std::string_view cell,
                                     AngleKind kind, const Unit& usual = {});

/// The kind that a cell's letter shows, if it has one.
[[nodiscard]] std::optional<AngleKind> kindShownBy(std::string_view cell);

/// The unit of angles that a heading names, or else degrees.
[[nodiscard]] Unit angleUnitOf(std::string_view heading);

} // namespace beamwright
