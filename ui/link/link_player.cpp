#include "ui/link/link_player.h"

#include "ui/widgets/wording.h"

namespace beamwright {

LinkPlayer::LinkPlayer(Workbench& workbench, QObject* parent) : QObject(parent), workbench_(&workbench) {
    connect(&workbench.playback(), &Playback::playingChanged, this, &LinkPlayer::follow);
    connect(&workbench.document(), &Document::playheadMoved, this, &LinkPlayer::follow);
}

void LinkPlayer::sendTo(std::optional<Endpoint> receiver) {
    receiver_ = std::move(receiver);
    playing_.reset();
    follow();
}

void LinkPlayer::follow() {
    const Document& document = workbench_->document();
    const Sequence* sequence = receiver_ && workbench_->playback().isPlaying() ? document.sequence() : nullptr;
    if (playhead_.exchange(document.playhead()) > document.playhead()) {
        hasJumped_ = true;
    }
    speed_ = workbench_->playback().speed();
    if (sequence != nullptr && playing_ && playing_->first == document.design() &&
        playing_->second == *sequence) {
        return;
    }
    thread_ = {};
    sentBefore_ += sent_.exchange(0);
    playing_.reset();
    if (sequence == nullptr || !receiver_) {
        return;
    }
    const LinkSending sending{*receiver_, LinkClock::RealTime, sentBefore_};
    thread_ = std::jthread(
        [this, sending, played = playing_.emplace(document.design(), *sequence)](
            const std::stop_token& stopped) { play(played.first, played.second, sending, stopped); });
}

void LinkPlayer::play(const Design& design, const Sequence& sequence, const LinkSending& sending,
                      const std::stop_token& stopped) {
    // It counts for itself, since the playhead moves only as often as a picture is drawn.
    auto place = static_cast<double>(playhead_);
    const NextTick next = [&](std::size_t count) {
        sent_ = count;
        if (const auto shown = static_cast<double>(playhead_);
            hasJumped_.exchange(false) ||
            std::abs(place - shown) > ticksPerSecond * std::max(speed_.load(), 1.0)) {
            place = shown;
        }
        const std::size_t tick = std::min(static_cast<std::size_t>(place), sequence.tickCount() - 1);
        place += speed_;
        return stopped.stop_requested() ? std::nullopt : std::optional(tick);
    };
    const Status status = Sequencer::make(design, sequence).and_then([&](const Sequencer& sequencer) {
        return sendSequence(sequencer, sending, next, [&](std::size_t /*done*/, std::size_t /*total*/) {
            return !stopped.stop_requested();
        });
    });
    if (!status && !stopped.stop_requested()) {
        Q_EMIT failed(toQt(describe(status.error())));
    }
}

} // namespace beamwright
