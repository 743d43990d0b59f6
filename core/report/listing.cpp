#include "core/report/listing.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

std::size_t charactersOf(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; }));
}

std::string csvField(std::string text) {
    const std::string_view bare = trimmed(text);
    if (!bare.empty() && std::string_view("=+-@\r\n").find(bare.front()) != std::string_view::npos) {
        text.insert(0, "'");
    }
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char character : text) {
        quoted.append(character == '"' ? 2 : 1, character);
    }
    return quoted + '"';
}

std::vector<std::vector<ListingCell>> withHeads(const Listing& listing) {
    std::vector<std::vector<ListingCell>> rows{listing.headCells()};
    rows.insert(rows.end(), listing.rows.begin(), listing.rows.end());
    return rows;
}

} // namespace

bool Listing::isNumeric(std::size_t column) const {
    return std::ranges::any_of(rows, [&](const auto& row) { return row.at(column).number.has_value(); });
}

std::vector<ListingCell> Listing::headCells() const {
    std::vector<ListingCell> cells(heads.size());
    std::ranges::transform(heads, cells.begin(), [](const std::string& head) { return ListingCell{head}; });
    return cells;
}

Listing inTwoHalves(const Listing& listing) {
    Listing halves = listing;
    halves.heads.emplace_back();
    halves.heads.insert(halves.heads.end(), listing.heads.begin(), listing.heads.end());
    halves.rows.resize((listing.rows.size() + 1) / 2);
    for (std::size_t i = 0; i < halves.rows.size(); ++i) {
        halves.rows[i].emplace_back();
        if (const std::size_t other = i + halves.rows.size(); other < listing.rows.size()) {
            std::ranges::copy(listing.rows[other], std::back_inserter(halves.rows[i]));
        }
        halves.rows[i].resize(halves.heads.size());
    }
    return halves;
}

std::string groupedText(double value, int decimals) {
    std::string text = fmt::format("{:.{}f}", std::abs(value), decimals);
    const bool zero = text.find_first_of("123456789") == std::string::npos;
    for (std::size_t at = std::min(text.find('.'), text.size()); at > 3;) {
        at -= 3;
        text.insert(at, ",");
    }
    return value < 0.0 && !zero ? "-" + text : text;
}

ListingCell numberCell(std::optional<double> value, int decimals) {
    return {value ? groupedText(*value, decimals) : "", value};
}

ListingCell signedCell(std::optional<double> value, int decimals) {
    ListingCell cell = numberCell(value, decimals);
    if (value && *value > 0.0 && cell.text != groupedText(0.0, decimals)) {
        cell.text.insert(0, "+");
    }
    return cell;
}

ListingCell measureCell(std::optional<double> value) {
    const double size = std::abs(value.value_or(0.0));
    return numberCell(value, size != std::round(size)
                                 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(size))), 0, 5)
                                 : 0);
}

std::string plainText(const Listing& listing) {
    const auto rows = withHeads(listing);
    std::vector<std::string> lines(rows.size());
    for (std::size_t column = 0; column < listing.heads.size(); ++column) {
        std::size_t width = 0;
        for (const auto& row : rows) {
            width = std::max(width, charactersOf(row.at(column).text));
        }
        const bool numeric = listing.isNumeric(column);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const std::string& text = rows[i][column].text;
            const std::string padding(width - charactersOf(text), ' ');
            lines[i] += (numeric ? padding + text : text + padding) + "  ";
        }
    }
    std::string text;
    for (const std::string& line : lines) {
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

std::string delimitedText(const Listing& listing, char delimiter) {
    std::string text;
    for (const auto& row : withHeads(listing)) {
        for (const ListingCell& cell : row) {
            text += cell.number ? fmt::format("{:.9g}", *cell.number + 0.0) : csvField(cell.text);
            text += &cell == &row.back() ? '\n' : delimiter;
        }
    }
    return text;
}

} // namespace beamwright
