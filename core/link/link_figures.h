#pragma once

#include <deque>
#include <string>
#include <vector>

namespace beamwright {

/// How a link has fared.
struct LinkFigures {
    std::size_t ticks = 0; ///< That were taken and answered.
    std::size_t lost = 0;  ///< That were skipped, or never came whole.
    std::size_t late = 0;  ///< Datagrams, as are the next two.
    std::size_t bad = 0;
    std::size_t oversized = 0;
    double rate = 0.0; ///< Ticks a second, over the last 100.
    // From a tick's last datagram to its answer, in ms, over the last 15,000.
    double medianDelay = 0.0;
    double delayOf99 = 0.0;
    double worstDelay = 0.0;
};

/// Keeps the recent times of a link. They are in seconds on any steady clock.
class LinkTimes {
public:
    void add(double arrived, double answered);

    /// Its rate and delays.
    void fillIn(LinkFigures& figures) const;

private:
    std::deque<double> arrivals_;
    std::deque<double> delays_;
};

/// Seconds on the clock that links go by.
[[nodiscard]] double steadySeconds();

} // namespace beamwright
