#pragma once

#include "core/base/units.h"
#include "core/photometry/grid.h"

#include <span>

namespace beamwright {

/// One axis of a pixel module's grid, and which pixels light each sample. Pixels are counted by ascending
/// angle.
///
/// It has all of the full-on beam's own angles, so that beam loses nothing. Over the field of view, and as far
/// beyond it as the blur reaches, lie the direct samples. There each pixel adds a few more, at the same places
/// within it.
class PixelAxis {
public:
    /// The shares of neighbouring pixels in one sample. They add up to 1. A pixel before the first or after the
    /// last stands for that outermost one.
    struct Taps {
        std::ptrdiff_t first = 0;
        std::span<const float> shares;
    };

    PixelAxis(const Axis& fullOn, Bounds field, std::size_t pixels, double blur, std::size_t samplesPerPixel);

    /// How many a pixel needs for the blur.
    [[nodiscard]] static std::size_t samplesWanted(double pitch, double blur);

    [[nodiscard]] const std::vector<double>& degrees() const { return degrees_; }
    [[nodiscard]] std::size_t firstDirect() const { return firstDirect_; }
    [[nodiscard]] std::size_t directCount() const { return direct_.size(); }
    [[nodiscard]] std::size_t samplesPerPixel() const { return phases_; }
    [[nodiscard]] std::size_t tapCount() const { return shares_.front().size(); }

    /// Of a direct sample: its place among those that each pixel adds, or a higher number if it is none of
    /// them.
    [[nodiscard]] std::size_t phaseOf(std::size_t sample) const { return direct_[sample - firstDirect_].phase; }
    [[nodiscard]] std::span<const float> sharesAt(std::size_t phase) const { return shares_[phase]; }
    [[nodiscard]] Taps tapsOf(std::size_t sample) const {
        return {direct_[sample - firstDirect_].firstTap, sharesAt(phaseOf(sample))};
    }

    /// The pixel that a tap means.
    [[nodiscard]] std::size_t held(std::ptrdiff_t pixel) const;

    /// Some pixels, and the most that all others give to any of the samples in question.
    struct Core {
        std::size_t first = 0;
        std::size_t count = 0;
        double leak = 0.0;
    };

    /// The fewest pixels beyond which each side gives at most the share `leak` to a run of direct samples.
    [[nodiscard]] Core coreOf(std::size_t firstSample, std::size_t samples, double leak) const;

private:
    struct Direct {
        std::ptrdiff_t firstTap = 0;
        std::size_t phase = 0;
    };

    std::vector<double> degrees_;
    std::vector<std::vector<float>> shares_; ///< By phase.
    std::size_t pixels_;
    std::size_t phases_;
    std::size_t firstDirect_ = 0;
    std::vector<Direct> direct_;
};

} // namespace beamwright
