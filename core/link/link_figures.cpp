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
    // Answers wait meanwhile, so it is not sorted in full.
    std::vector<double> delays(delays_.begin(), delays_.end());
    const auto within = [&](double share) {
        const auto rank =
            delays.begin() + std::lround(std::ceil(share * static_cast<double>(delays.size()))) - 1;
        std::ranges::nth_element(delays, rank);
        return *rank;
    };
    figures.medianDelay = within(0.5);
    figures.delayOf99 = within(0.99);
    figures.worstDelay = within(1.0);
}

double steadySeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace beamwright
