#include "ui/drive/head_tracker.h"

#include "core/night/head_pose.h"

#include <QSocketNotifier>

namespace beamwright {

Status HeadTracker::listen(int port) {
    stop();
    return UdpSocket::bind({.port = port}).map([&](std::unique_ptr<UdpSocket>&& socket) {
        socket_ = std::move(socket);
        auto notifier = std::make_unique<QSocketNotifier>(socket_->descriptor(), QSocketNotifier::Read);
        connect(notifier.get(), &QSocketNotifier::activated, this, &HeadTracker::receive);
        notifier_ = std::move(notifier);
    });
}

void HeadTracker::stop() {
    notifier_.reset();
    socket_.reset();
    head_ = {};
    Q_EMIT moved();
}

void HeadTracker::receive() {
    const Pose before = head_;
    while (const std::optional<Datagram> datagram = socket_->receive()) {
        head_ = readHeadPose(datagram->bytes).value_or(head_);
    }
    if (head_ != before) {
        Q_EMIT moved();
    }
}

} // namespace beamwright
