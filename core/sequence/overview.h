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

    /// A segment, or a few pixels side by side. Of a raster, only the row at drivers' eyes is kept.
    struct Line {
        SourceId first;
        std::size_t count = 1;
    };

    Overview() = default;
    Overview(std::size_t tickCount, const Design& design);

    /// Ticks come in order from the first.
    void add(const Moment& moment);

    [[nodiscard]] bool isComplete() const { return tally.ticks == total; }
    [[nodiscard]] std::size_t columns() const { return lines.empty() ? 0 : levels.size() / lines.size(); }

    /// The first tick of the next run of excesses after `tick`, going round at the end.
    [[nodiscard]] std::optional<std::size_t> nextExcess(std::size_t tick) const;

    std::size_t total = 0;
    std::size_t ticksPerColumn = 1;
    Tally tally;
    std::vector<Line> lines;                              ///< Of the left lamp, then of the right one.
    std::vector<std::uint8_t> levels;                     ///< Column by column, 0 to 255: each line's lowest.
    std::map<std::size_t, std::vector<Reading>> readings; ///< By the road user's id.
};

} // namespace beamwright
