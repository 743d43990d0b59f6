#pragma once

#include "core/lamp/pixel_array.h"

namespace beamwright {

/// Blurs a module's levels onto its direct samples: each row of pixels along H once, then those along V. It
/// keeps only the rows within reach, so that they stay in the processor's cache. All its arguments must outlive
/// it.
class ImageBlur {
public:
    /// For the columns of a window of direct samples.
    ImageBlur(const PixelAxis& across, const PixelAxis& up, const Raster& raster, const PixelImage& image,
              const Window& samples);

    /// Rows must be asked for in ascending order. The result holds until the next.
    [[nodiscard]] std::span<const float> row(std::size_t sample);

private:
    void blurAcross(std::size_t pixelRow, std::span<float> into);

    const PixelAxis* across_;
    const PixelAxis* up_;
    const Raster* raster_;
    const PixelImage* image_;
    Window samples_;
    std::ptrdiff_t firstPixel_ = 0;
    std::size_t pixels_ = 0; ///< That have samples in the window.

    std::vector<float> levels_;            ///< Of one row of pixels, from `firstPixel_`.
    std::vector<float> phases_;            ///< Its samples: phase by phase, and then the others.
    std::vector<std::size_t> others_;      ///< The columns of those.
    std::vector<std::size_t> places_;      ///< Of each column, in `phases_`.
    std::vector<std::vector<float>> ring_; ///< Rows of pixels, blurred along H.
    std::size_t nextRow_ = 0;
    std::vector<const float*> inputs_;
    std::vector<float> result_;
};

} // namespace beamwright
