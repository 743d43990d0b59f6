#pragma once

#include "core/sequence/moment.h"

#include <map>

namespace beamwright {

/// A whole sequence at a glance, in a bounded number of columns of one or more ticks each.
struct Overview {
    /// A road user's worst tick within a column.
    struct Reading {
        std::size_t tick = 0;
        Lux peak;
        Lux limit;
        bool lowBeamOver = false;
        bool overLimit = false;
    };

    static constexpr std::size_t mostColumns = 4096;

    explicit Overview(std::size_t tickCount = 0)
        : total(tickCount), ticksPerColumn(tickCount / mostColumns + 1) {}

    /// Ticks come in order from the first.
    void add(const Moment& moment);

    [[nodiscard]] bool isComplete() const { return tally.ticks == total; }
    [[nodiscard]] std::size_t columns() const { return sources == 0 ? 0 : levels.size() / sources; }

    /// The first tick of the next run of excesses after `tick`, going round at the end.
    [[nodiscard]] std::optional<std::size_t> nextExcess(std::size_t tick) const;

    std::size_t total;
    std::size_t ticksPerColumn;
    Tally tally;
    std::size_t sources = 0;                              ///< Of both lamps.
    std::vector<std::uint8_t> levels;                     ///< Column by column, 0 to 255: each source's lowest.
    std::map<std::size_t, std::vector<Reading>> readings; ///< By the road user's id.
};

} // namespace beamwright
