#pragma once

#include <QTimer>

namespace beamwright {

/// Calls `refresh` once the events at hand are handled, however often `signal` comes among them. For what needs
/// the combined beam, so that a burst of edits is combined once.
template <typename Sender, typename Signal, typename Refresh>
void refreshOn(const Sender& sender, Signal signal, QObject& receiver, Refresh refresh) {
    auto* timer = new QTimer(&receiver);
    timer->setSingleShot(true);
    QObject::connect(&sender, signal, timer, [timer] { timer->start(0); });
    QObject::connect(timer, &QTimer::timeout, &receiver, std::move(refresh));
}

} // namespace beamwright
