#include "core/formats/cell_number.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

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
    if (cell.find('_') != std::string_view::npos) {
        return std::nullopt;
    }
    std::string text(cell);
    replaceAll(text, "\u2212", "-");
    const std::array<std::string_view, 6> gaps{
        mark == DecimalMark::Point ? "," : ".", " ", "'", "\u2019", "\u00A0", "\u202F"};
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

std::string_view withoutUnit(std::string_view cell, std::string_view unit) {
    if (cell.size() > unit.size() && lowerCase(cell.substr(cell.size() - unit.size())) == unit) {
        return trimmed(cell.substr(0, cell.size() - unit.size()));
    }
    return cell;
}

} // namespace beamwright
