#pragma once

#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// Keeps the levels that a link has taken, as one sequence for each run of its sender.
class LinkRecorder {
public:
    /// `scene` gives the road and the traffic. Another scene, an earlier tick, or a day of ticks begins another
    /// sequence.
    void add(const Sequence& scene, std::size_t tick, const DesignLevels& levels);

    /// It then takes no more.
    [[nodiscard]] bool isFull() const { return stored_ > mostLevels; }

    /// They have no names yet.
    [[nodiscard]] std::vector<Sequence> finish() &&;

    /// Only rows that differ from the one before count.
    static constexpr std::size_t mostLevels = 100'000'000;

private:
    struct Run {
        Sequence scene;
        Recording recording;
        std::size_t firstTick = 0;
        std::size_t lastTick = 0;
    };

    std::vector<Run> runs_;
    DesignLevels last_;
    std::size_t stored_ = 0;
};

} // namespace beamwright
