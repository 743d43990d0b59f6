#include "core/night/vision.h"

#include <cmath>

namespace beamwright {

void Adaptation::see(double luminance, double time, double lag) {
    constexpr double longestStep = 1.5;
    const double step = time_ ? time - *time_ : -1.0;
    const bool lags = step >= 0.0 && step <= longestStep && lag > 0.0;
    luminance_ = lags ? std::lerp(luminance, luminance_, std::exp(-step / lag)) : luminance;
    time_ = time;
}

double Adaptation::greyLevel(const Vision& vision, double fixed) const {
    if (vision.lockedAt > 0.0) {
        return vision.lockedAt / vision.key;
    }
    return vision.adapts ? luminance_ / vision.key : fixed;
}

} // namespace beamwright
