#pragma once

#include "core/files/text_file.h"

#include <map>
#include <span>
#include <vector>

namespace beamwright {

struct DbcSignal {
    std::string name;
    std::size_t line = 0;
    std::size_t start = 0; ///< Its lowest bit or, if it is big-endian, its highest.
    std::size_t bits = 0;
    bool bigEndian = false;
    bool isSigned = false;
    bool isFloat = false; ///< Of 32 or 64 bits.
    double factor = 1.0;
    double offset = 0.0;
    double most = 0.0;
    std::string unit;
    bool selects = false;             ///< It is its message's multiplexer.
    std::optional<double> selectedBy; ///< The multiplexer's code at which it is there.

    /// Nothing if the data end before it does.
    [[nodiscard]] std::optional<double> codeIn(std::span<const std::uint8_t> data) const;
};

struct DbcMessage {
    std::string name;
    std::vector<DbcSignal> fields;
};

/// Set in the identifier of an extended frame.
inline constexpr std::uint32_t extendedIdBit = 0x80000000U;

/// The messages of a CAN database by their identifiers. All but messages, signals and their types is passed
/// over.
[[nodiscard]] Result<std::map<std::uint32_t, DbcMessage>> readDbc(const TextFile& file);

} // namespace beamwright
