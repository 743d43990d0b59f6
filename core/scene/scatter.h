#pragma once

#include <cstdint>

namespace beamwright {

/// Seeded numbers for scenery and traffic, the same on every system. Neighbouring seeds give unrelated numbers.
class Scatter {
public:
    explicit Scatter(std::uint64_t seed) : state_(seed) {}

    /// By Steele, Lea and Flood's SplitMix.
    [[nodiscard]] float between(float least, float most) {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return least + (most - least) * static_cast<float>(mixed >> 48U) / 65536.0F;
    }

private:
    std::uint64_t state_;
};

} // namespace beamwright
