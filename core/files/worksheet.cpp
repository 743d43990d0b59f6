#include "core/files/worksheet.h"

#include "core/base/text.h"
#include "core/files/cell_number.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

namespace beamwright {
namespace {

// Excel's own limits.
constexpr std::size_t lastSheetRow = 1'048'576;
constexpr std::size_t lastSheetColumn = 16'384;

/// Of a shared or an inline string, which may come in runs of different fonts.
std::string textOfString(pugi::xml_node item) {
    std::string text = item.child_value("t");
    for (const pugi::xml_node run : item.children("r")) {
        text += run.child_value("t");
    }
    return text;
}

Shown shownByCode(std::string_view code) {
    std::string symbols;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (code[i] == '"' || code[i] == '[') {
            i = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
        } else if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
            ++i;
        } else {
            symbols += code[i];
        }
    }
    if (symbols.find('%') != std::string::npos) {
        return Shown::AsPercent;
    }
    return lowerCase(symbols).find_first_of("ydhms") == std::string::npos || lowerCase(symbols) == "standard"
               ? Shown::AsNumber
               : Shown::AsDate;
}

/// A comma before the unit shows thousands, so that the stored number is not in that unit.
std::string unitInCode(std::string_view code) {
    constexpr std::array<Unit, 7> units{{{"kcd"}, {"mcd"}, {"lx"}, {"lux"}, {"klx"}, {"ms"}, {"%"}}};
    const std::size_t open = std::min(code.find('"'), code.size());
    const std::string_view quoted = code.substr(std::min(open + 1, code.size()));
    const std::string_view unit = trimmed(quoted.substr(0, quoted.find('"')));
    const std::size_t last = code.substr(0, open).find_last_not_of(" \\");
    return last != std::string_view::npos && code[last] != ',' && findUnit(units, unit) ? std::string(unit)
                                                                                        : "";
}

Shown shownByBuiltIn(unsigned id) {
    if (id == 9 || id == 10) {
        return Shown::AsPercent;
    }
    const bool date =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return date ? Shown::AsDate : Shown::AsNumber;
}

/// "1.25" as "125e-2", times ten to the power of `shift`. Having no decimal mark, it reads the same whichever
/// one the cells that hold numbers as text may use.
std::string withoutDecimalMark(std::string_view number, int shift) {
    const std::size_t letter = std::min(number.find_first_of("eE"), number.size());
    const double written = parseNumber(number.substr(std::min(letter + 1, number.size()))).value_or(0.0);
    std::string digits(number.substr(0, letter));
    double exponent = written + shift;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        exponent -= static_cast<double>(digits.size() - point - 1);
        digits.erase(point, 1);
    }
    return exponent == 0.0 ? digits : fmt::format("{}e{:.0f}", digits, exponent);
}

std::string cellText(pugi::xml_node cell, const CellContext& context) {
    const std::string_view type = cell.attribute("t").as_string("n");
    const std::string_view value = trimmed(cell.child_value("v"));
    if (type == "inlineStr") {
        return textOfString(cell.child("is"));
    }
    if (value.empty()) {
        return type == "n" && !cell.child("f").empty() ? "a formula without a saved result" : "";
    }
    if (type == "s") {
        const std::size_t index = cell.child("v").text().as_ullong();
        return index < context.strings.size() ? context.strings[index] : "a missing text";
    }
    if (type == "b") {
        return value == "0" ? "FALSE" : "TRUE";
    }
    if (type != "n" || !parseNumber(value)) {
        return std::string(value);
    }
    const std::size_t style = cell.attribute("s").as_ullong();
    const auto [shown, unit] = style < context.styles.size() ? context.styles[style] : CellStyle();
    if (shown == Shown::AsDate) {
        return "a date or a time of day";
    }
    return shown == Shown::AsPercent ? withoutDecimalMark(value, 2) + "%" : withoutDecimalMark(value, 0) + unit;
}

void appendCell(std::string& out, std::string text) {
    if (text.find_first_of("\"\t\n\r#=") == std::string::npos) {
        out += toUtf8(std::move(text));
        return;
    }
    out += '"';
    for (const char c : toUtf8(std::move(text))) {
        out.append(c == '"' ? 2 : 1, static_cast<unsigned char>(c) < 0x20 ? ' ' : c);
    }
    out += '"';
}

/// From 1, of a reference such as "AB12". A cell without one follows the cell before.
std::size_t columnOf(pugi::xml_node cell, std::size_t before) {
    std::size_t column = 0;
    for (const char c : std::string_view(cell.attribute("r").value()).substr(0, 4)) {
        column = c >= 'A' && c <= 'Z' ? 26 * column + static_cast<std::size_t>(c - 'A' + 1) : column;
    }
    return column == 0 ? before + 1 : column;
}

/// Returns how many numbers the row has.
Result<std::size_t> appendRow(SheetText& sheet, pugi::xml_node row, const CellContext& context,
                              std::size_t mostBytes) {
    std::size_t numbers = 0;
    std::size_t column = 0;
    std::size_t written = 1;
    for (const pugi::xml_node cell : row.children("c")) {
        const std::size_t before = std::exchange(column, columnOf(cell, column));
        if (column <= before || column > lastSheetColumn) {
            return fail("the workbook is damaged: the cells of this row are out of order.");
        }
        std::string text = cellText(cell, context);
        if (text.empty()) {
            continue;
        }
        numbers += numbers < 2 && looksNumeric(text) ? 1 : 0;
        sheet.content = std::max(sheet.content, numbers > 0 ? SheetContent::SomeNumbers : SheetContent::Words);
        sheet.text.append(column - std::exchange(written, column), '\t');
        appendCell(sheet.text, std::move(text));
        if (sheet.text.size() > mostBytes) {
            return fail("the workbook holds more text than the limit allows. Save this sheet as CSV.");
        }
    }
    return numbers;
}

} // namespace

void CellContext::takeStrings(pugi::xml_node sharedStrings) {
    for (const pugi::xml_node item : sharedStrings.children("si")) {
        strings.push_back(textOfString(item));
    }
}

void CellContext::takeStyles(pugi::xml_node styleSheet) {
    std::map<unsigned, CellStyle> custom;
    for (const pugi::xml_node format : styleSheet.child("numFmts").children("numFmt")) {
        const std::string_view code = format.attribute("formatCode").value();
        custom[format.attribute("numFmtId").as_uint()] = {shownByCode(code), unitInCode(code)};
    }
    for (const pugi::xml_node style : styleSheet.child("cellXfs").children("xf")) {
        const unsigned id = style.attribute("numFmtId").as_uint();
        styles.push_back(custom.contains(id) ? custom[id] : CellStyle{shownByBuiltIn(id)});
    }
}

Result<SheetText> sheetText(const std::string& name, pugi::xml_node worksheet, const CellContext& context,
                            std::size_t mostBytes) {
    SheetText sheet;
    std::size_t line = 0;
    std::size_t rowsOfNumbers = 0;
    for (const pugi::xml_node row : worksheet.child("sheetData").children("row")) {
        const std::size_t before = std::exchange(line, row.attribute("r").as_ullong(line + 1));
        if (line <= before || line > lastSheetRow || sheet.text.size() + line - before > mostBytes) {
            return fail(name, before + 1, "the workbook is damaged: its rows are out of order, or too many.");
        }
        sheet.text.append(line - std::max<std::size_t>(before, 1), '\n');
        const auto numbers = appendRow(sheet, row, context, mostBytes);
        if (!numbers) {
            return fail(name, line, numbers.error().cause);
        }
        rowsOfNumbers += *numbers >= 2 ? 1 : 0;
    }
    sheet.text.resize(sheet.text.find_last_not_of('\n') + 1);
    sheet.content = rowsOfNumbers >= 2 ? SheetContent::Table : sheet.content;
    return sheet;
}

} // namespace beamwright
