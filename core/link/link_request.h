#pragma once

#include "core/base/result.h"
#include "core/lamp/design.h"

namespace beamwright {

// The datagrams that carry levels. docs/live-link.md has both forms.

inline constexpr std::size_t longestDatagram = 65'000;

/// The levels of neighbouring sources of one lamp.
struct LevelRun {
    Side side = Side::Left;
    std::size_t first = 0;
    std::size_t count = 0;
    std::vector<float> levels; ///< One for each source, or one for all.
};

/// One datagram. A tick may come in several parts.
struct LinkRequest {
    std::size_t tick = 0;
    std::size_t part = 0;
    std::size_t parts = 1;
    std::vector<LevelRun> runs;

    void applyTo(DesignLevels& levels) const;
};

[[nodiscard]] inline PerSide<std::size_t> sourceCounts(const DesignLevels& levels) {
    return {levels.left.size(), levels.right.size()};
}

/// No request for lamps with so many sources is longer.
[[nodiscard]] std::size_t longestRequest(const PerSide<std::size_t>& sources);

/// Of either form, for lamps with so many sources.
[[nodiscard]] Result<LinkRequest> readRequest(std::string_view datagram, const PerSide<std::size_t>& sources);

[[nodiscard]] std::string writeJsonRequest(std::size_t tick, const DesignLevels& levels);

/// The parts of a tick in the binary form. With `before`, they hold little more than what differs from that.
[[nodiscard]] std::vector<std::string> writeBinaryRequest(std::size_t tick, const DesignLevels& levels,
                                                          const DesignLevels* before);

} // namespace beamwright
