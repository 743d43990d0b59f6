#include "ui/document/gesture.h"

namespace beamwright {

Gesture Gesture::begin() {
    static std::uint64_t count = 0;
    return {++count};
}

Gesture GestureBurst::next() {
    constexpr std::chrono::milliseconds longestPause{1000};
    const auto now = std::chrono::steady_clock::now();
    if (gesture_ == Gesture{} || now - last_ > longestPause) {
        gesture_ = Gesture::begin();
    }
    last_ = now;
    return gesture_;
}

} // namespace beamwright
