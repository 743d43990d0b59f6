#include "core/simd/row_kernels.h"

#include <algorithm>
#include <array>

// Highway includes this file once for each instruction set. Vectors of unknown size cannot stand in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/row_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace beamwright::rows::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<float, 16> wide;
constexpr hn::CappedTag<float, 1> single;
constexpr std::size_t width = hn::MaxLanes(wide);

/// Calls `work` with a tag and an index: whole vectors first, then the rest one by one.
template <typename Work>
HWY_INLINE void eachVector(std::size_t count, const Work& work) {
    std::size_t i = 0;
    for (; i + width <= count; i += width) {
        work(wide, i);
    }
    for (; i < count; ++i) {
        work(single, i);
    }
}

void weightedSumHere(const float* const* rows, std::span<const float> weights, std::span<float> sum) {
    constexpr std::size_t vectors = std::min<std::size_t>(8, block / width);
    for (std::size_t i = 0; i < sum.size(); i += vectors * width) {
        std::array<hn::Vec<decltype(wide)>, vectors> totals{};
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const auto weight = hn::Set(wide, weights[k]);
#pragma GCC unroll 8
            for (std::size_t v = 0; v < vectors; ++v) {
                totals[v] = hn::MulAdd(weight, hn::LoadU(wide, rows[k] + i + v * width), totals[v]);
            }
        }
#pragma GCC unroll 8
        for (std::size_t v = 0; v < vectors; ++v) {
            hn::StoreU(totals[v], wide, &sum[i + v * width]);
        }
    }
}

Range rangeOfHere(std::span<const float> values) {
    if (values.size() < width) {
        Range range{values.front(), values.front()};
        for (const float value : values) {
            range = {std::min(range.least, value), std::max(range.most, value)};
        }
        return range;
    }
    auto least = hn::LoadU(wide, &values[values.size() - width]);
    auto most = least;
    for (std::size_t i = 0; i + width <= values.size(); i += width) {
        least = hn::Min(least, hn::LoadU(wide, &values[i]));
        most = hn::Max(most, hn::LoadU(wide, &values[i]));
    }
    return {hn::GetLane(hn::MinOfLanes(wide, least)), hn::GetLane(hn::MaxOfLanes(wide, most))};
}

void widenHere(std::span<const float> values, float* least, float* most) {
    eachVector(values.size(), [&](auto tag, std::size_t i) HWY_ATTR {
        const auto value = hn::LoadU(tag, &values[i]);
        hn::StoreU(hn::Min(value, hn::LoadU(tag, least + i)), tag, least + i);
        hn::StoreU(hn::Max(value, hn::LoadU(tag, most + i)), tag, most + i);
    });
}

float dotHere(std::span<const float> first, const float* second) {
    auto even = hn::Zero(wide);
    auto odd = hn::Zero(wide);
    std::size_t i = 0;
    for (; i + 2 * width <= first.size(); i += 2 * width) {
        even = hn::MulAdd(hn::LoadU(wide, &first[i]), hn::LoadU(wide, second + i), even);
        odd = hn::MulAdd(hn::LoadU(wide, &first[i + width]), hn::LoadU(wide, second + i + width), odd);
    }
    float sum = hn::GetLane(hn::SumOfLanes(wide, hn::Add(even, odd)));
    for (; i < first.size(); ++i) {
        sum += first[i] * second[i];
    }
    return sum;
}

/// Rounds a half up, as std::round does.
template <typename Tag, typename Vector>
HWY_INLINE Vector nearestStep(Tag tag, Vector level, float highestCode) {
    const auto codes = hn::Set(tag, highestCode);
    const auto scaled = hn::Mul(level, codes);
    const auto below = hn::Floor(scaled);
    const auto up = hn::Ge(scaled, hn::Add(below, hn::Set(tag, 0.5F)));
    return highestCode > 0.0F ? hn::Div(hn::Add(below, hn::IfThenElseZero(up, hn::Set(tag, 1.0F))), codes)
                              : level;
}

void quantiseHere(std::span<float> levels, float highestCode) {
    eachVector(highestCode > 0.0F ? levels.size() : 0, [&](auto tag, std::size_t i) HWY_ATTR {
        hn::StoreU(nearestStep(tag, hn::LoadU(tag, &levels[i]), highestCode), tag, &levels[i]);
    });
}

void lowerTowardHere(std::span<float> levels, const float* floor, const float* shares, float highestCode) {
    eachVector(levels.size(), [&](auto tag, std::size_t i) HWY_ATTR {
        const auto top = hn::LoadU(tag, &levels[i]);
        const auto bottom = hn::LoadU(tag, floor + i);
        const auto share = hn::LoadU(tag, shares + i);
        const auto codes = hn::Set(tag, highestCode);
        const auto exact = hn::MulAdd(share, hn::Sub(top, bottom), bottom);
        const auto stepped = highestCode > 0.0F ? hn::Div(hn::Floor(hn::Mul(exact, codes)), codes) : exact;
        hn::StoreU(
            hn::IfThenElse(hn::Lt(share, hn::Set(tag, 1.0F)), hn::Min(hn::Max(stepped, bottom), top), top), tag,
            &levels[i]);
    });
}

float keepPaceHere(std::span<float> levels, const Bearings& bearings, float* waits, const Pace& pace) {
    eachVector(levels.size(), [&](auto tag, std::size_t i) HWY_ATTR {
        const auto wanted = hn::LoadU(tag, &levels[i]);
        const auto was = hn::LoadU(tag, bearings.before + i);
        const auto wait = hn::LoadU(tag, waits + i);
        const auto dimmed = hn::Lt(wanted, hn::LoadU(tag, bearings.ceiling + i));
        const auto ripple = hn::And(dimmed, hn::Lt(hn::Sub(wanted, was), hn::Set(tag, pace.smallestRise)));
        const auto stays = hn::Or(ripple, hn::Gt(wait, hn::Zero(tag)));
        const auto reach = nearestStep(tag, hn::Add(was, hn::Set(tag, pace.rise)), pace.highestCode);
        const auto level =
            hn::Min(hn::Min(wanted, reach),
                    hn::IfThenElse(stays, hn::Max(was, hn::LoadU(tag, bearings.floor + i)), reach));
        auto next = hn::Max(hn::Sub(wait, hn::Set(tag, 1.0F)), hn::Zero(tag));
        next = hn::IfThenElse(hn::Gt(level, was), hn::Set(tag, pace.waitAfterRise), next);
        next = hn::IfThenElse(hn::And(dimmed, hn::Lt(level, was)), hn::Set(tag, pace.waitAfterFall), next);
        hn::StoreU(level, tag, &levels[i]);
        hn::StoreU(next, tag, waits + i);
    });
    return rangeOfHere({waits, levels.size()}).most;
}

} // namespace
} // namespace beamwright::rows::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beamwright::rows {

HWY_EXPORT(weightedSumHere);
HWY_EXPORT(rangeOfHere);
HWY_EXPORT(widenHere);
HWY_EXPORT(dotHere);
HWY_EXPORT(quantiseHere);
HWY_EXPORT(lowerTowardHere);
HWY_EXPORT(keepPaceHere);

void weightedSum(const float* const* rows, std::span<const float> weights, std::span<float> sum) {
    HWY_DYNAMIC_DISPATCH(weightedSumHere)(rows, weights, sum);
}

Range rangeOf(std::span<const float> values) {
    return HWY_DYNAMIC_DISPATCH(rangeOfHere)(values);
}

void widen(std::span<const float> values, float* least, float* most) {
    HWY_DYNAMIC_DISPATCH(widenHere)(values, least, most);
}

float dot(std::span<const float> first, const float* second) {
    return HWY_DYNAMIC_DISPATCH(dotHere)(first, second);
}

void quantise(std::span<float> levels, float highestCode) {
    HWY_DYNAMIC_DISPATCH(quantiseHere)(levels, highestCode);
}

void lowerToward(std::span<float> levels, const float* floor, const float* shares, float highestCode) {
    HWY_DYNAMIC_DISPATCH(lowerTowardHere)(levels, floor, shares, highestCode);
}

float keepPace(std::span<float> levels, const Bearings& bearings, float* waits, const Pace& pace) {
    return HWY_DYNAMIC_DISPATCH(keepPaceHere)(levels, bearings, waits, pace);
}

} // namespace beamwright::rows
#endif
