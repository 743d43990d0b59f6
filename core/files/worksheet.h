#pragma once

#include "core/files/xml_document.h"

#include <cstdint>
#include <vector>

namespace beamwright {

/// What a number's format makes of it.
enum class Shown : std::uint8_t { AsNumber, AsPercent, AsDate };

struct CellStyle {
    Shown shown = Shown::AsNumber;
    std::string unit; ///< If the format writes one behind the number.
};

/// What the cells of all sheets refer to.
struct CellContext {
    std::vector<std::string> strings;
    std::vector<CellStyle> styles;

    void takeStrings(pugi::xml_node sharedStrings);
    void takeStyles(pugi::xml_node styleSheet);
};

/// In rising order of how much a sheet looks like the one that is meant.
enum class SheetContent : std::uint8_t { Nothing, Words, SomeNumbers, Table };

struct SheetText {
    std::string text;
    SheetContent content = SheetContent::Nothing;
};

/// A line per row and a tab between cells, so that an error's line is the sheet's row. Numbers have the value
/// that is stored, however few digits the sheet shows. Fails if that takes more than `mostBytes`.
[[nodiscard]] Result<SheetText> sheetText(const std::string& name, pugi::xml_node worksheet,
                                          const CellContext& context, std::size_t mostBytes);

} // namespace beamwright
