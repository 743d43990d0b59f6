#pragma once

#include "core/link/link_sender.h"
#include "ui/document/workbench.h"

#include <atomic>
#include <thread>

namespace beamwright {

/// Sends the window's sequence out while it plays. A thread of its own sends every tick on time, however few
/// are shown.
class LinkPlayer : public QObject {
    Q_OBJECT

public:
    LinkPlayer(Workbench& workbench, QObject* parent);

    /// With nothing, it sends no more.
    void sendTo(std::optional<Endpoint> receiver);

    [[nodiscard]] std::size_t sent() const { return sentBefore_ + sent_; }

Q_SIGNALS:
    /// It has stopped sending.
    void failed(const QString& cause);

private:
    void follow();
    void play(const Design& design, const Sequence& sequence, const LinkSending& sending,
              const std::stop_token& stopped);

    Workbench* workbench_;
    std::optional<Endpoint> receiver_;
    std::optional<std::pair<Design, Sequence>> playing_;
    std::size_t sentBefore_ = 0; ///< Ticks are numbered on through pauses and jumps, so that none is late.
    std::atomic<std::size_t> sent_ = 0;
    std::atomic<std::size_t> playhead_ = 0;
    std::atomic<bool> hasJumped_ = false;
    std::atomic<double> speed_ = 1.0;
    std::jthread thread_; ///< Last, so that it stops first.
};

} // namespace beamwright
