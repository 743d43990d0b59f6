#pragma once

#include <chrono>
#include <cstdint>

namespace beamwright {

/// Edits that carry the same gesture merge into one undo step. The default one merges with nothing.
struct Gesture {
    std::uint64_t id = 0;

    [[nodiscard]] static Gesture begin();

    bool operator==(const Gesture&) const = default;
};

/// Makes one gesture of wheel notches or key repeats that follow each other closely.
class GestureBurst {
public:
    [[nodiscard]] Gesture next();
    void end() { gesture_ = {}; }

private:
    Gesture gesture_;
    std::chrono::steady_clock::time_point last_;
};

} // namespace beamwright
