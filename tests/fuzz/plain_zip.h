#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace beamwright::test {

struct PlainEntry {
    std::string name;
    std::string content;
    std::optional<std::uint32_t> claimedSize; ///< What the directory says, if it is to lie.
};

/// A ZIP archive of stored entries, written apart from the product's library and with no checks at all.
[[nodiscard]] std::string plainZip(std::span<const PlainEntry> entries);

/// An Excel workbook with one sheet, called "Data", from the XML of its parts.
[[nodiscard]] std::string plainWorkbook(const std::string& sheet, const std::string& strings = "<sst/>",
                                        const std::string& styles = "<styleSheet/>",
                                        const std::string& book = "");

} // namespace beamwright::test
