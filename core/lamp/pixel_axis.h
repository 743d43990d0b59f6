#pragma once

#include "core/base/units.h"
#include "core/photometry/grid.h"

#include <span>

namespace beamwright {

/// One axis of a pixel module's grid, and which pixels light each sample. Pixels are counted by ascending
/// angle.
///
/// Over the field of view, and as far beyond it as the blur reaches, each pixel has the same number of samples.
/// Those are the direct samples. Further out the axis has the full-on beam's own angles.
class PixelAxis {
public:
    /// The shares of neighbouring pixels in one sample. They add up to 1. A pixel before the first or after the
    /// last stands for that outermost one.
    struct Taps {
        std::ptrdiff_t first = 0;
        std::span<const float> shares;
    };

    PixelAxis(const Axis& fullOn, Bounds field, std::size_t pixels, double blur, std::size_t samplesPerPixel);

    /// Enough for the blur, and for the full-on beam's own steps.
    [[nodiscard]] static std::size_t samplesWanted(const Axis& fullOn, Bounds field, std::size_t pixels,
                                                   double blur);

    [[nodiscard]] const std::vector<double>& degrees() const { return degrees_; }
    [[nodiscard]] std::size_t firstDirect() const { return firstDirect_; }
    [[nodiscard]] std::size_t directCount() const { return directCount_; }
    [[nodiscard]] std::size_t samplesPerPixel() const { return shares_.size(); }
    [[nodiscard]] std::size_t tapCount() const { return shares_.front().size(); }

    /// Of a direct sample: its place among those of its pixel, and its taps.
    [[nodiscard]] std::size_t phaseOf(std::size_t sample) const;
    [[nodiscard]] Taps tapsOf(std::size_t sample) const;
    [[nodiscard]] std::span<const float> sharesAt(std::size_t phase) const { return shares_[phase]; }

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
    std::vector<double> degrees_;
    std::vector<std::vector<float>> shares_; ///< By phase.
    std::size_t pixels_;
    std::ptrdiff_t reach_;    ///< In pixels, to either side.
    std::ptrdiff_t margin_;   ///< The same for the direct samples beyond the field.
    std::size_t skipped_ = 0; ///< Samples of the lower margin that lie outside the full-on beam.
    std::size_t firstDirect_ = 0;
    std::size_t directCount_ = 0;
};

} // namespace beamwright
