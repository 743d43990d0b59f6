#pragma once

#include "core/sequence/sequencer.h"

namespace beamwright {

/// Finds any tick of a sequence by stepping on from the nearest state that it has kept, so that jumping to a
/// time gives exactly what playing to it gives. It keeps a bounded number of states.
class Scrubber {
public:
    explicit Scrubber(Sequencer sequencer);

    [[nodiscard]] const Sequencer& sequencer() const { return sequencer_; }

    /// How many ticks it would have to compute.
    [[nodiscard]] std::size_t stepsTo(std::size_t tick) const;

    /// `progress` is asked after every step but the last. What was computed before cancelling is not lost.
    [[nodiscard]] Result<Moment> momentAt(std::size_t tick, const Progress& progress = {});

    [[nodiscard]] std::size_t checkpointCount() const { return checkpoints_.size(); }
    static constexpr std::size_t mostCheckpoints = 256;

private:
    /// A state, and the tick that it is ready for.
    struct Cursor {
        SequenceState state;
        std::size_t tick = 0;
    };

    [[nodiscard]] std::size_t checkpointFor(std::size_t tick) const {
        return std::min(tick / spacing_, checkpoints_.size() - 1);
    }
    [[nodiscard]] std::optional<std::size_t> cursorFor(std::size_t tick) const;

    Sequencer sequencer_;
    std::size_t room_; ///< For checkpoints.
    std::size_t spacing_;
    std::vector<SequenceState> checkpoints_{1};
    std::array<Cursor, 2> cursors_; ///< Two, so that a playhead and a pass over the whole can take turns.
    std::size_t lastCursor_ = 0;
};

} // namespace beamwright
