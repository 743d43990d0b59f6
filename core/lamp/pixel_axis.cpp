#include "core/lamp/pixel_axis.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beamwright {
namespace {

/// Beyond this many standard deviations a Gaussian has 3e-5 of its light.
constexpr double blurReach = 4.0;

/// At this many samples a standard deviation, any blurred picture is bilinear within 0.5 % of full-on.
constexpr double samplesPerDeviation = 4.5;

/// For a sample `offset` from its pixel's centre. Lengths are in pixels.
std::vector<float> blurredShares(double offset, double blur, std::ptrdiff_t reach) {
    const auto below = [&](double edge) {
        return 0.5 * std::erfc((offset - edge) / (blur * std::numbers::sqrt2));
    };
    std::vector<double> exact;
    for (std::ptrdiff_t tap = -reach; tap <= reach; ++tap) {
        const auto centre = static_cast<double>(tap);
        exact.push_back(reach == 0 ? 1.0 : below(centre + 0.5) - below(centre - 0.5));
    }
    const double sum = std::reduce(exact.begin(), exact.end());
    std::vector<float> shares(exact.size());
    // Smaller shares add nothing beside the stray light, and their products would be slow denormal numbers.
    std::ranges::transform(exact, shares.begin(), [&](double share) {
        return share < 1e-12 ? 0.0F : static_cast<float>(share / sum);
    });
    return shares;
}

} // namespace

PixelAxis::PixelAxis(const Axis& fullOn, Bounds field, std::size_t pixels, double blur,
                     std::size_t samplesPerPixel)
    : pixels_(pixels) {
    const double pitch = field.length() / static_cast<double>(pixels);
    const double step = pitch / static_cast<double>(samplesPerPixel);
    reach_ = static_cast<std::ptrdiff_t>(std::ceil(blurReach * blur / pitch));
    margin_ = std::max<std::ptrdiff_t>(reach_, 1);
    for (std::size_t phase = 0; phase < samplesPerPixel; ++phase) {
        shares_.push_back(
            blurredShares((static_cast<double>(phase) + 0.5) * step / pitch - 0.5, blur / pitch, reach_));
    }

    std::vector<double> direct((pixels + 2 * margin_) * samplesPerPixel);
    for (std::size_t i = 0; i < direct.size(); ++i) {
        direct[i] = field.least - static_cast<double>(margin_) * pitch + (static_cast<double>(i) + 0.5) * step;
    }
    // Where the full-on beam ends among them, the sample nearest to its end moves onto that.
    const double near = step / 2.0;
    const auto inside = std::ranges::upper_bound(direct, fullOn.front() + near);
    const auto beyond = std::ranges::lower_bound(direct, fullOn.back() - near);
    const std::span kept(inside - (inside == direct.begin() ? 0 : 1),
                         beyond + (beyond == direct.end() ? 0 : 1));
    kept.front() = inside == direct.begin() ? kept.front() : fullOn.front();
    kept.back() = beyond == direct.end() ? kept.back() : fullOn.back();
    skipped_ = static_cast<std::size_t>(kept.data() - direct.data());
    directCount_ = kept.size();

    std::ranges::copy_if(fullOn.degrees(), std::back_inserter(degrees_),
                         [&](double angle) { return angle < kept.front() - near; });
    firstDirect_ = degrees_.size();
    degrees_.insert(degrees_.end(), kept.begin(), kept.end());
    std::ranges::copy_if(fullOn.degrees(), std::back_inserter(degrees_),
                         [&](double angle) { return angle > kept.back() + near; });
}

std::size_t PixelAxis::samplesWanted(const Axis& fullOn, Bounds field, std::size_t pixels, double blur) {
    const double pitch = field.length() / static_cast<double>(pixels);
    const auto own =
        std::ranges::count_if(fullOn.degrees(), [&](double angle) { return field.contains(angle); });
    const double forBlur = std::min(samplesPerDeviation * pitch / std::max(blur, 1e-9), 16.0);
    const double forFullOn = std::min(static_cast<double>(own - 1) / static_cast<double>(pixels), 256.0);
    return static_cast<std::size_t>(
        std::ceil(std::max({forBlur, forFullOn, 4.0 / static_cast<double>(pixels)}) - 1e-6));
}

std::size_t PixelAxis::phaseOf(std::size_t sample) const {
    return (sample - firstDirect_ + skipped_) % samplesPerPixel();
}

PixelAxis::Taps PixelAxis::tapsOf(std::size_t sample) const {
    const auto pixel = static_cast<std::ptrdiff_t>((sample - firstDirect_ + skipped_) / samplesPerPixel());
    return {pixel - margin_ - reach_, shares_[phaseOf(sample)]};
}

std::size_t PixelAxis::held(std::ptrdiff_t pixel) const {
    return static_cast<std::size_t>(
        std::clamp<std::ptrdiff_t>(pixel, 0, static_cast<std::ptrdiff_t>(pixels_) - 1));
}

PixelAxis::Core PixelAxis::coreOf(std::size_t firstSample, std::size_t samples, double leak) const {
    // What pixels on one side give falls from sample to sample, so the outermost samples decide.
    const auto dropped = [&](auto share, auto end) {
        std::pair<std::ptrdiff_t, double> outside;
        for (; share != end && outside.second + *share <= leak; ++share) {
            outside = {outside.first + 1, outside.second + *share};
        }
        return outside;
    };
    const Taps low = tapsOf(firstSample);
    const Taps high = tapsOf(firstSample + samples - 1);
    const auto [below, leakBelow] = dropped(low.shares.begin(), low.shares.end());
    const auto [above, leakAbove] = dropped(high.shares.rbegin(), high.shares.rend());
    const std::size_t first = held(low.first + below);
    return {first, held(high.first + std::ssize(high.shares) - 1 - above) + 1 - first, leakBelow + leakAbove};
}

} // namespace beamwright
