#include "core/sequence/scrubber.h"

namespace beamwright {
namespace {

/// A state holds up to a level and a wait for each source.
std::size_t checkpointsFor(const Design& design) {
    constexpr std::size_t mostBytes = 176'000'000;
    const std::size_t sources = sourceCount(design.lamps.left) + sourceCount(design.lamps.right);
    return std::clamp<std::size_t>(mostBytes / (2 * sizeof(float) * sources + 1), 2, Scrubber::mostCheckpoints);
}

} // namespace

Scrubber::Scrubber(Sequencer sequencer)
    : sequencer_(std::move(sequencer)), room_(checkpointsFor(sequencer_.design())),
      spacing_(std::max<std::size_t>(sequencer_.sequence().tickCount() / (room_ - 1) + 1, 8)) {}

std::optional<std::size_t> Scrubber::cursorFor(std::size_t tick) const {
    std::optional<std::size_t> best;
    std::size_t from = checkpointFor(tick) * spacing_;
    for (std::size_t i = 0; i < cursors_.size(); ++i) {
        if (cursors_.at(i).tick >= from && cursors_.at(i).tick <= tick) {
            best = i;
            from = cursors_.at(i).tick;
        }
    }
    return best;
}

std::size_t Scrubber::stepsTo(std::size_t tick) const {
    const auto cursor = cursorFor(tick);
    return tick + 1 - (cursor ? cursors_.at(*cursor).tick : checkpointFor(tick) * spacing_);
}

Result<Moment> Scrubber::momentAt(std::size_t tick, const Progress& progress) {
    const auto usable = cursorFor(tick);
    lastCursor_ = usable.value_or(1 - lastCursor_);
    Cursor& cursor = cursors_.at(lastCursor_);
    if (!usable) {
        cursor = {checkpoints_[checkpointFor(tick)], checkpointFor(tick) * spacing_};
    }
    for (;;) {
        Result<Moment> moment = sequencer_.step(cursor.state, sequencer_.situationAt(cursor.tick));
        if (!moment) {
            cursor = {};
            return moment;
        }
        if (++cursor.tick == checkpoints_.size() * spacing_ && checkpoints_.size() < room_) {
            checkpoints_.emplace_back(cursor.state).memos = {};
        }
        if (cursor.tick > tick) {
            return moment;
        }
        if (progress && !progress(cursor.tick, tick + 1)) {
            return fail("cancelled.");
        }
    }
}

} // namespace beamwright
