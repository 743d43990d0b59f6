#pragma once

#include <cstddef>
#include <span>

/// Loops over long runs of floats. A result does not depend on where in a run its inputs stand.
namespace beamwright::rows {

/// `weightedSum` reads and writes whole blocks of this many floats.
inline constexpr std::size_t block = 64;

[[nodiscard]] constexpr std::size_t inBlocks(std::size_t count) {
    return (count + block - 1) / block * block;
}

/// sum[i] = the sum over k of weights[k] x rows[k][i]. The size of `sum` must be whole blocks.
void weightedSum(const float* const* rows, std::span<const float> weights, std::span<float> sum);

struct Range {
    float least = 0.0F;
    float most = 0.0F;
};

/// There must be a value.
[[nodiscard]] Range rangeOf(std::span<const float> values);

/// Lowers each of `least`, and raises each of `most`, to its value.
void widen(std::span<const float> values, float* least, float* most);

/// Over the length of `first`. It never falls when a product rises.
[[nodiscard]] float dot(std::span<const float> first, const float* second);

/// Each to the nearest multiple of 1 / highestCode. A highest code of 0 stands for no steps, here and below.
void quantise(std::span<float> levels, float highestCode);

/// Takes each level down to `shares` of the way up from `floor`, and then down to a step.
void lowerToward(std::span<float> levels, const float* floor, const float* shares, float highestCode);

/// How a pixel may follow what is wanted of it.
struct Pace {
    float highestCode = 0.0F;
    float rise = 0.0F;          ///< In one tick: whole steps.
    float smallestRise = 0.0F;  ///< Unless it reaches the ceiling.
    float waitAfterFall = 0.0F; ///< In ticks.
    float waitAfterRise = 0.0F;
};

/// The levels of the tick before, and those between which the controller chose.
struct Bearings {
    const float* before = nullptr;
    const float* floor = nullptr;
    const float* ceiling = nullptr;
};

/// Lowers `levels` to what the pace allows, and counts `waits` down. Returns the longest wait.
float keepPace(std::span<float> levels, const Bearings& bearings, float* waits, const Pace& pace);

} // namespace beamwright::rows
