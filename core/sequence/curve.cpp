#include "core/sequence/curve.h"

#include <cmath>

namespace beamwright {

double eased(Easing easing, double share) {
    if (easing == Easing::Step) {
        return 0.0;
    }
    return easing == Easing::Linear ? share : share * share * (3.0 - 2.0 * share);
}

double valueAt(std::span<const Key> keys, double time, double usual) {
    if (keys.empty()) {
        return usual;
    }
    const std::size_t begun = begunAt(keys, time);
    if (begun == 0 || begun == keys.size()) {
        return (begun == 0 ? keys.front() : keys.back()).value;
    }
    const Key& from = keys[begun - 1];
    const Key& to = keys[begun];
    return std::lerp(from.value, to.value, eased(from.easing, (time - from.time) / (to.time - from.time)));
}

bool isOn(std::span<const Clip> clips, double time) {
    const std::size_t begun = begunAt(clips, time);
    return begun > 0 && time <= clips[begun - 1].end;
}

CurveIntegral::CurveIntegral(std::vector<Key> keys) : keys_(std::move(keys)), atKeys_{0.0} {
    for (std::size_t i = 0; i + 1 < keys_.size(); ++i) {
        atKeys_.push_back(atKeys_.back() + afterKey(i, keys_[i + 1].time));
    }
}

double CurveIntegral::afterKey(std::size_t index, double time) const {
    const Key& from = keys_[index];
    const double passed = time - from.time;
    if (passed <= 0.0 || index + 1 == keys_.size()) {
        return from.value * passed;
    }
    // Simpson's rule is exact for all three easings, which are cubic at most.
    const Key& to = keys_[index + 1];
    const double share = passed / (to.time - from.time);
    const double mean = (4.0 * eased(from.easing, share / 2.0) + eased(from.easing, share)) / 6.0;
    return std::lerp(from.value, to.value, mean) * passed;
}

double CurveIntegral::fromFirstKey(double time) const {
    const std::size_t index = std::max<std::size_t>(begunAt(keys_, time), 1) - 1;
    return atKeys_[index] + afterKey(index, time);
}

} // namespace beamwright
