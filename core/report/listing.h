#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace beamwright {

/// What a cell says of a result. Its text says the same, so colour is never the only sign.
enum class Tone : std::uint8_t { Plain, Good, Doubtful, Bad };

struct ListingCell {
    std::string text;
    std::optional<double> number; ///< Unrounded, for CSV.
    Tone tone = Tone::Plain;
};

/// A table of results, as the command line, the window, the report and CSV all show it.
struct Listing {
    std::string name; ///< Of its CSV file: lower case, without the extension.
    std::vector<std::string> heads;
    std::vector<std::vector<ListingCell>> rows;

    /// Whether a column holds numbers, and so is aligned to the right.
    [[nodiscard]] bool isNumeric(std::size_t column) const;
    [[nodiscard]] std::vector<ListingCell> headCells() const;
};

/// Half as long, with the second half of the rows beside the first.
[[nodiscard]] Listing inTwoHalves(const Listing& listing);

/// With commas between thousands: "18,420.5".
[[nodiscard]] std::string groupedText(double value, int decimals);

/// Empty without a value.
[[nodiscard]] ListingCell numberCell(std::optional<double> value, int decimals);
/// With a plus sign where it is positive.
[[nodiscard]] ListingCell signedCell(std::optional<double> value, int decimals);
/// Whole from 100 up, and below that with three significant digits unless it is whole.
[[nodiscard]] ListingCell measureCell(std::optional<double> value);

/// In aligned columns, for a terminal.
[[nodiscard]] std::string plainText(const Listing& listing);

/// With unrounded numbers. Text that a spreadsheet would run as a formula gets an apostrophe in front.
[[nodiscard]] std::string delimitedText(const Listing& listing, char delimiter);

/// In UTF-8 with a byte-order mark, without which Excel misreads it.
[[nodiscard]] inline std::string csvText(const Listing& listing) {
    return "\xEF\xBB\xBF" + delimitedText(listing, ',');
}

} // namespace beamwright
