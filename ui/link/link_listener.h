#pragma once

#include "core/link/link_session.h"
#include "ui/document/workbench.h"

#include <QTimer>

#include <mutex>
#include <thread>

namespace beamwright {

/// Lets a sender drive the window's lamps. It answers on a thread of its own, so a slow picture delays no tick.
class LinkListener : public QObject {
    Q_OBJECT

public:
    LinkListener(Workbench& workbench, QObject* parent);

    [[nodiscard]] Status start(const Endpoint& local);
    /// A recording ends too.
    void stop();
    [[nodiscard]] bool isListening() const { return socket_ != nullptr; }
    [[nodiscard]] Endpoint local() const { return socket_->local(); }

    void setClock(LinkClock clock);

    /// When it ends, the project gets its sequences.
    void setRecording(bool recording);
    [[nodiscard]] bool isRecording();
    [[nodiscard]] bool isRecordingFull();

    /// Of the last time that it listened.
    [[nodiscard]] LinkFigures figures();

Q_SIGNALS:
    void stateChanged();
    void recorded(const QString& sequence);

private:
    [[nodiscard]] LinkSetUp setUp() const;
    void follow();
    void showNewest();

    Workbench* workbench_;
    LinkClock clock_ = LinkClock::Lockstep;
    QTimer refresh_;
    std::size_t shownTicks_ = 0;
    std::size_t shownPlayhead_ = 0;
    std::mutex mutex_; ///< For the session.
    LinkSession session_{{}};
    std::unique_ptr<UdpSocket> socket_;
    std::jthread thread_; ///< Last, so that it stops first.
};

} // namespace beamwright
