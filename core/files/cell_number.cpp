#include "core/files/cell_number.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

/// Whether `whole` is one to three digits, the first not 0, followed by groups of '_' and three digits.
bool isGrouped(std::string_view whole) {
    if (whole.starts_with('-') || whole.starts_with('+')) {
        whole.remove_prefix(1);
    }
    if (whole.empty() || whole.size() % 4 == 0 || whole.front() == '0') {
        return false;
    }
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const bool gap = (whole.size() - i) % 4 == 0;
        if (gap ? whole[i] != '_' : whole[i] < '0' || whole[i] > '9') {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<double> parseCellNumber(std::string_view cell, DecimalMark mark) {
    if (mark == DecimalMark::Point) {
        if (const auto plain = parseNumber(cell)) {
            return plain;
        }
    }
    constexpr std::size_t longestNumber = 400;
    if (cell.size() > longestNumber || cell.find_first_of("_;|\t") != std::string_view::npos) {
        return std::nullopt;
    }
    std::string text(cell);
    replaceAll(text, "\u2212", "-");
    replaceAll(text, "\u2013", "-");
    const std::array<std::string_view, 7> gaps{
        mark == DecimalMark::Point ? "," : ".", " ", "'", "\u2019", "\u00A0", "\u2009", "\u202F"};
    for (const std::string_view gap : gaps) {
        replaceAll(text, gap, "_");
    }
    std::ranges::replace(text, ',', '.');
    if (const std::size_t lastGap = text.rfind('_'); lastGap != std::string::npos) {
        const std::size_t point = text.find('.');
        if (point < lastGap || !isGrouped(std::string_view(text).substr(0, point))) {
            return std::nullopt;
        }
        std::erase(text, '_');
    }
    return parseNumber(text);
}

CellParts partsOf(std::string_view cell) {
    std::size_t end = cell.find_last_of("0123456789") + 1;
    if (end == 0) {
        return {.suffix = cell};
    }
    end += cell.substr(end).starts_with('.') ? 1 : 0;
    const std::size_t start = std::string_view("LRUDlrud").find(cell.front()) == std::string_view::npos ? 0 : 1;
    std::string_view suffix = trimmed(cell.substr(end));
    if (constexpr std::string_view narrowSpace = "\u202F"; suffix.starts_with(narrowSpace)) {
        suffix.remove_prefix(narrowSpace.size());
    }
    return {cell.substr(0, start), trimmed(cell.substr(start, end - start)), suffix};
}

bool looksNumeric(std::string_view cell) {
    const auto [letter, number, suffix] = partsOf(cell);
    return !number.empty() && suffix.size() <= 5 && suffix.find_first_of(",;\t|") == std::string_view::npos &&
           (parseCellNumber(number, DecimalMark::Point) || parseCellNumber(number, DecimalMark::Comma));
}

const Unit* findUnit(std::span<const Unit> units, std::string_view name) {
    if (name.size() > 2 && (name.front() == '[' || name.front() == '(')) {
        name = trimmed(name.substr(1, name.size() - 2));
    }
    const auto found = std::ranges::find(units, lowerCase(name), &Unit::name);
    return found == units.end() ? nullptr : &*found;
}

} // namespace beamwright
