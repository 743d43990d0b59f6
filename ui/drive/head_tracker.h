#pragma once

#include "core/lamp/pose.h"
#include "core/link/udp_socket.h"

#include <QObject>

namespace beamwright {

/// Hears where the user's head is, from opentrack on this computer.
class HeadTracker : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// On loopback only.
    [[nodiscard]] Status listen(int port);
    void stop();

    [[nodiscard]] const Pose& head() const { return head_; }

Q_SIGNALS:
    void moved();

private:
    void receive();

    std::unique_ptr<UdpSocket> socket_;
    std::unique_ptr<QObject> notifier_;
    Pose head_;
};

} // namespace beamwright
