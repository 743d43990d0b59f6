#include "core/formats/can_bus.h"

#include "core/sequence/curve.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

constexpr std::array<std::size_t, 16> frameLengths{0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64};
constexpr std::uint32_t firstMessageId = 0x100;
constexpr std::uint32_t highestPlainId = 0x7FF;

/// After the first five equal bits, every fourth can be followed by a stuff bit.
double withStuffBits(std::size_t bits) {
    const std::size_t stuffed = (bits - 1) / 4;
    return static_cast<double>(bits + stuffed);
}

double millisecondsOf(const CanMessage& message, const CanBus& bus) {
    constexpr double closing = 13.0; // CRC delimiter, acknowledgement, end of frame and intermission.
    const std::size_t data = 8 * message.bytes;
    if (bus.kind == CanKind::Classic) {
        return (withStuffBits((message.extended ? 54 : 34) + data) + closing) / bus.bitRate;
    }
    // The rate switches at the 17th or 36th bit. The CRC field has a stuff count, and stuff bits in fixed
    // places.
    const std::size_t arbitration = message.extended ? 36 : 17;
    const double fast = withStuffBits(arbitration + 5 + data) - withStuffBits(arbitration) +
                        (message.bytes <= 16 ? 27.0 : 32.0);
    return (withStuffBits(arbitration) + closing) / bus.bitRate + fast / bus.dataBitRate;
}

} // namespace

std::size_t lengthCodeOf(std::size_t bytes) {
    return static_cast<std::size_t>(std::ranges::lower_bound(frameLengths, bytes) - frameLengths.begin());
}

std::vector<CanMessage> canMessages(std::span<const ListColumn> columns, CanKind kind) {
    const int mostFrameBits = kind == CanKind::Classic ? 64 : 512;
    std::vector<CanMessage> messages;
    PerSide<int> counts{};
    while (!columns.empty()) {
        const Side side = columns.front().source.side;
        std::size_t count = 0;
        int bits = 0;
        while (count < columns.size() && columns[count].source.side == side &&
               bits + columns[count].bits <= mostFrameBits) {
            bits += columns[count++].bits;
        }
        messages.push_back({firstMessageId + static_cast<std::uint32_t>(messages.size()), false,
                            fmt::format("{}_lamp_{}", sideNames.of(side), ++counts[side]), columns.first(count),
                            frameLengths.at(lengthCodeOf((bits + 7) / 8))});
        columns = columns.subspan(count);
    }
    for (CanMessage& message : messages) {
        message.extended = messages.back().id > highestPlainId;
    }
    return messages;
}

double busLoad(std::span<const CanMessage> messages, const CanBus& bus) {
    double milliseconds = 0.0;
    for (const CanMessage& message : messages) {
        milliseconds += millisecondsOf(message, bus);
    }
    return milliseconds / 1000.0 / tickSeconds;
}

} // namespace beamwright
