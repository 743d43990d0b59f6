#include "ui/link/link_listener.h"

#include "core/project/project_drive.h"
#include "ui/widgets/wording.h"

namespace beamwright {

LinkListener::LinkListener(Workbench& workbench, QObject* parent) : QObject(parent), workbench_(&workbench) {
    refresh_.setInterval(1000 / ticksPerSecond);
    connect(&refresh_, &QTimer::timeout, this, &LinkListener::showNewest);
    connect(&workbench.document(), &Document::changed, this, &LinkListener::follow);
    connect(&workbench.document(), &Document::replaced, this, &LinkListener::stop);
}

LinkSetUp LinkListener::setUp() const {
    const Document& document = workbench_->document();
    LinkSetUp setUp{document.design(), document.sequence() ? *document.sequence() : Sequence(), {}, clock_};
    std::ranges::transform(document.project().probes, std::back_inserter(setUp.probes), &Probe::spot);
    return setUp;
}

void LinkListener::follow() {
    if (isListening()) {
        LinkSetUp now = setUp();
        const std::scoped_lock lock(mutex_);
        session_.change(std::move(now));
    }
}

Status LinkListener::start(const Endpoint& local) {
    stop();
    return UdpSocket::bind(local).map([&](std::unique_ptr<UdpSocket>&& socket) {
        socket_ = std::move(socket);
        session_ = LinkSession(setUp());
        shownTicks_ = 0;
        thread_ = std::jthread([this](const std::stop_token& stopped) {
            while (!stopped.stop_requested()) {
                if (const std::optional<Datagram> datagram = socket_->receive(0.05)) {
                    const double arrived = steadySeconds();
                    const std::scoped_lock lock(mutex_);
                    session_.serve(*datagram, arrived, *socket_);
                }
            }
        });
        refresh_.start();
        Q_EMIT stateChanged();
    });
}

void LinkListener::stop() {
    if (isListening()) {
        thread_ = {};
        socket_.reset();
        refresh_.stop();
        workbench_->document().showLinked(std::nullopt);
        setRecording(false);
    }
}

void LinkListener::setClock(LinkClock clock) {
    clock_ = clock;
    follow();
}

void LinkListener::showNewest() {
    std::unique_lock lock(mutex_);
    const bool isNew = std::exchange(shownTicks_, session_.tickCount()) != session_.tickCount();
    std::optional<Moment> moment = session_.moment();
    lock.unlock();
    Document& document = workbench_->document();
    if (isNew && moment) {
        workbench_->playback().setPlaying(false);
        document.showLinked(std::move(moment));
        shownPlayhead_ = document.playhead();
    } else if (document.linked() && document.playhead() != shownPlayhead_) {
        // While the sender is silent, the user may go back to the sequence's own levels.
        document.showLinked(std::nullopt);
    }
}

void LinkListener::setRecording(bool recording) {
    std::unique_lock lock(mutex_);
    std::optional<LinkRecorder> ended =
        std::exchange(session_.recorder, recording ? std::optional(LinkRecorder()) : std::nullopt);
    lock.unlock();
    if (std::vector<Sequence> sequences = ended ? std::move(*ended).finish() : std::vector<Sequence>();
        !sequences.empty()) {
        Document& document = workbench_->document();
        document.edit(tr("Record the Link"), [&](Project& project, const Focus& /*focus*/) {
            for (Sequence& sequence : sequences) {
                sequence.name = freeName(project.sequences, "link");
                sequence.route = sameRouteIn(project, project, sequence.route);
                project.sequences.push_back(std::move(sequence));
            }
        });
        Q_EMIT recorded(toQt(document.project().sequences.back().name));
    }
    Q_EMIT stateChanged();
}

bool LinkListener::isRecording() {
    const std::scoped_lock lock(mutex_);
    return session_.recorder.has_value();
}

bool LinkListener::isRecordingFull() {
    const std::scoped_lock lock(mutex_);
    return session_.recorder && session_.recorder->isFull();
}

LinkFigures LinkListener::figures() {
    const std::scoped_lock lock(mutex_);
    return session_.figures();
}

} // namespace beamwright
