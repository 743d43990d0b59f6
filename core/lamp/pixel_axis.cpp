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
    : pixels_(pixels), phases_(samplesPerPixel) {
    const double pitch = field.length() / static_cast<double>(pixels);
    const double step = pitch / static_cast<double>(phases_);
    const auto reach = static_cast<std::ptrdiff_t>(std::ceil(blurReach * blur / pitch));
    const std::ptrdiff_t margin = std::max<std::ptrdiff_t>(reach, 1);
    const double start = field.least - static_cast<double>(margin) * pitch;
    const double end = field.most + static_cast<double>(margin) * pitch;
    for (std::size_t phase = 0; phase < phases_; ++phase) {
        shares_.push_back(
            blurredShares((static_cast<double>(phase) + 0.5) * step / pitch - 0.5, blur / pitch, reach));
    }

    std::size_t next = 0; // Of the samples that the pixels add.
    const std::size_t count = (pixels + 2 * margin) * phases_;
    const auto angleOf = [&](std::size_t added) { return start + (static_cast<double>(added) + 0.5) * step; };
    for (const double own : fullOn.degrees()) {
        // None is added where the full-on beam is fine enough, nor all but on one of its angles.
        const double before = degrees_.empty() ? own : degrees_.back();
        for (; next < count && angleOf(next) < own - step / 100.0; ++next) {
            if (own - before > step && angleOf(next) > before + step / 100.0) {
                degrees_.push_back(angleOf(next));
                direct_.push_back(
                    {static_cast<std::ptrdiff_t>(next / phases_) - margin - reach, next % phases_});
            }
        }
        degrees_.push_back(own);
        if (own <= start) {
            firstDirect_ = degrees_.size();
        } else if (own < end) {
            const double place = (own - field.least) / pitch;
            direct_.push_back({static_cast<std::ptrdiff_t>(std::floor(place)) - reach, shares_.size()});
            shares_.push_back(blurredShares(place - std::floor(place) - 0.5, blur / pitch, reach));
        }
    }
}

std::size_t PixelAxis::samplesWanted(double pitch, double blur) {
    constexpr double most = 16.0;
    return static_cast<std::size_t>(
        std::ceil(std::min(samplesPerDeviation * pitch / std::max(blur, 1e-9), most)));
}

std::size_t PixelAxis::held(std::ptrdiff_t pixel) const {
    return static_cast<std::size_t>(
        std::clamp<std::ptrdiff_t>(pixel, 0, static_cast<std::ptrdiff_t>(pixels_) - 1));
}

PixelAxis::Core PixelAxis::coreOf(std::size_t firstSample, std::size_t samples, double leak) const {
    // What pixels on one side give falls from sample to sample, so the outermost samples decide.
    const auto dropped = [&](auto share, const auto& end) {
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
