#include "core/lamp/image_blur.h"

#include "core/simd/row_kernels.h"

namespace beamwright {

ImageBlur::ImageBlur(const PixelAxis& across, const PixelAxis& up, const Raster& raster,
                     const PixelImage& image, const Window& samples)
    : across_(&across), up_(&up), raster_(&raster), image_(&image), columns_(samples.columns) {
    if (samples.size() == 0) {
        return;
    }
    firstPhase_ = across.phaseOf(samples.column);
    firstPixel_ = across.tapsOf(samples.column).first;
    pixels_ = (firstPhase_ + columns_ - 1) / across.samplesPerPixel() + 1;
    phase_.resize(rows::inBlocks(pixels_));
    levels_.resize(phase_.size() + across.tapCount());
    result_.resize(rows::inBlocks(columns_));
    ring_.assign(up.tapCount(), std::vector<float>(result_.size() + 2 * across.samplesPerPixel()));
    inputs_.resize(std::max(across.tapCount(), up.tapCount()));
}

void ImageBlur::blurAcross(std::size_t pixelRow, std::span<float> into) {
    const std::size_t start = image_->first + (raster_->rows - 1 - pixelRow) * raster_->columns;
    const auto needed = std::span(levels_).first(pixels_ + across_->tapCount() - 1);
    const std::size_t first = across_->held(firstPixel_);
    const std::size_t last = across_->held(firstPixel_ + std::ssize(needed) - 1);
    // Beyond the raster, its outermost pixels go on.
    const auto before =
        static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(-firstPixel_, 0, std::ssize(needed) - 1));
    const auto own = needed.subspan(before, last + 1 - first);
    image_->levels.read(start + first, own);
    std::ranges::fill(needed.first(before), own.front());
    std::ranges::fill(needed.subspan(before + own.size()), own.back());

    for (std::size_t tap = 0; tap < across_->tapCount(); ++tap) {
        inputs_[tap] = &levels_[tap];
    }
    const std::size_t phases = across_->samplesPerPixel();
    for (std::size_t phase = 0; phase < phases; ++phase) {
        rows::weightedSum(inputs_.data(), across_->sharesAt(phase), phase_);
        for (std::size_t pixel = 0; pixel < pixels_; ++pixel) {
            into[pixel * phases + phase] = phase_[pixel];
        }
    }
}

std::span<const float> ImageBlur::row(std::size_t sample) {
    const auto [first, shares] = up_->tapsOf(sample);
    for (nextRow_ = std::max(nextRow_, up_->held(first)); nextRow_ <= up_->held(first + std::ssize(shares) - 1);
         ++nextRow_) {
        blurAcross(nextRow_, ring_[nextRow_ % ring_.size()]);
    }
    for (std::ptrdiff_t tap = 0; tap < std::ssize(shares); ++tap) {
        inputs_[tap] = &ring_[up_->held(first + tap) % ring_.size()][firstPhase_];
    }
    rows::weightedSum(inputs_.data(), shares, result_);
    return std::span(result_).first(columns_);
}

} // namespace beamwright
