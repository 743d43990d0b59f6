#pragma once

#include "core/formats/list_columns.h"

namespace beamwright {

enum class CanKind : std::uint8_t { Classic, Fd };
inline constexpr Names<CanKind, 2> canKindNames{{"classic", "fd"}};

struct CanBus {
    CanKind kind = CanKind::Classic;
    double bitRate = 500.0;      ///< In kbit/s.
    double dataBitRate = 2000.0; ///< Of CAN FD's data phase.
};

inline constexpr Bounds bitRateBounds{10.0, 1000.0};
inline constexpr Bounds dataBitRateBounds{10.0, 12'000.0};

/// A frame that is sent once per tick. Its signals lie end to end, lowest bit first.
struct CanMessage {
    std::uint32_t id = 0;
    bool extended = false;
    std::string name;
    std::span<const ListColumn> signalColumns;
    std::size_t bytes = 0; ///< One of the lengths that the bus can send.
};

/// As few messages as hold the columns, each for one lamp. Identifiers count from 0x100, and all are extended
/// if 11 bits do not suffice.
[[nodiscard]] std::vector<CanMessage> canMessages(std::span<const ListColumn> columns, CanKind kind);

/// The data length code of ISO 11898-1 for the shortest frame that holds so many bytes.
[[nodiscard]] std::size_t lengthCodeOf(std::size_t bytes);

/// The share of the time that the messages take on the bus, with as many stuff bits as there can be.
[[nodiscard]] double busLoad(std::span<const CanMessage> messages, const CanBus& bus);

} // namespace beamwright
