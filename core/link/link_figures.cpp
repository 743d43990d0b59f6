#include "core/link/link_figures.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace beamwright {

void LinkTimes::add(double arrived, double answered) {
    const auto keep = [](std::deque<double>& recent, double value, std::size_t most) {
        recent.push_back(value);
        if (recent.size() > most) {
            recent.pop_front();
        }
    };
    keep(arrivals_, arrived, 100);
    keep(delays_, 1000.0 * (answered - arrived), 15'000);
}

void LinkTimes::fillIn(LinkFigures& figures) const {
    if (delays_.empty()) {
        return;
    }
    const double span = arrivals_.back() - arrivals_.front();
    figures.rate = span > 0.0 ? static_cast<double>(arrivals_.size() - 1) / span : 0.0;
    std::vector<double> sorted(delays_.begin(), delays_.end());
    std::ranges::sort(sorted);
    const auto within = [&](double share) {
        return sorted[static_cast<std::size_t>(std::ceil(share * static_cast<double>(sorted.size()))) - 1];
    };
    figures.medianDelay = within(0.5);
    figures.delayOf99 = within(0.99);
    figures.worstDelay = sorted.back();
}

double steadySeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace beamwright
