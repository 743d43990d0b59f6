#include "core/formats/angle_cells.h"

#include "core/base/text.h"
#include "core/files/headed_table.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

struct AngleParts {
    std::string_view number;
    std::string side; ///< "l", "r", "u", "d" or nothing.
    const Unit* unit = nullptr;
};

/// Nothing if the cell holds anything else.
std::optional<AngleParts> anglePartsOf(std::string_view cell) {
    const auto [letter, number, suffix] = partsOf(cell);
    AngleParts parts{number, lowerCase(letter), findUnit(angleUnits, suffix)};
    if (number.empty() || suffix.empty() || parts.unit) {
        return number.empty() ? std::nullopt : std::optional(parts);
    }
    // The letter may stand on either side of the unit.
    const std::size_t last = suffix.size() - 1;
    for (const auto& [side, rest] :
         {std::pair(suffix.substr(last), suffix.substr(0, last)), {suffix.substr(0, 1), suffix.substr(1)}}) {
        parts = {number, lowerCase(side), findUnit(angleUnits, trimmed(rest))};
        if (letter.empty() && parts.side.find_first_of("lrud") == 0 && (rest.empty() || parts.unit)) {
            return parts;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<AngleKind> kindShownBy(std::string_view cell) {
    const auto parts = anglePartsOf(cell);
    if (!parts || parts->side.empty()) {
        return std::nullopt;
    }
    return parts->side == "l" || parts->side == "r" ? AngleKind::Horizontal : AngleKind::Vertical;
}

Result<double> angleIn(const Table& table, const Table::Row& row, std::string_view cell, AngleKind kind,
                       const Unit& usual) {
    const bool horizontal = kind == AngleKind::Horizontal;
    const std::string_view expected = horizontal ? "a horizontal angle" : "a vertical angle";
    if (lowerCase(cell) == (horizontal ? "v" : "h")) {
        return 0.0;
    }
    const auto parts = anglePartsOf(cell);
    if (!parts || kindShownBy(cell).value_or(kind) != kind) {
        return table.number(row, cell, expected);
    }
    return table.number(row, parts->number, expected).and_then([&](double value) -> Result<double> {
        if (value < 0.0 && !parts->side.empty()) {
            return fail(table.messageAt(
                row, fmt::format("expected either a sign or a letter, but {} has both.", inQuotes(cell))));
        }
        return (parts->unit ? *parts->unit : usual)
            .convert(parts->side == "l" || parts->side == "d" ? -value : value);
    });
}

Unit angleUnitOf(std::string_view heading) {
    const std::string words = "_" + plainHeading(heading) + "_";
    for (const Unit& unit : angleUnits) {
        if (words.find(fmt::format("_{}_", unit.name)) != std::string::npos) {
            return unit;
        }
    }
    return {};
}

} // namespace beamwright
