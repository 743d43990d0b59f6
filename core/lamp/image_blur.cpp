#include "core/lamp/image_blur.h"

#include "core/simd/row_kernels.h"

namespace beamwright {

ImageBlur::ImageBlur(const PixelAxis& across, const PixelAxis& up, const Raster& raster,
                     const PixelImage& image, const Window& samples)
    : across_(&across), up_(&up), raster_(&raster), image_(&image), samples_(samples) {
    if (samples.size() == 0) {
        return;
    }
    firstPixel_ = across.tapsOf(samples.column).first;
    pixels_ =
        static_cast<std::size_t>(across.tapsOf(samples.column + samples.columns - 1).first + 1 - firstPixel_);
    const std::size_t stride = rows::inBlocks(pixels_);
    const std::size_t phases = across.samplesPerPixel();
    for (std::size_t column = samples.column; column < samples.column + samples.columns; ++column) {
        if (const std::size_t phase = across.phaseOf(column); phase < phases) {
            places_.push_back(phase * stride +
                              static_cast<std::size_t>(across.tapsOf(column).first - firstPixel_));
        } else {
            places_.push_back(phases * stride + others_.size());
            others_.push_back(column);
        }
    }
    phases_.resize(phases * stride + others_.size());
    levels_.resize(stride + across.tapCount());
    result_.resize(rows::inBlocks(samples.columns));
    ring_.assign(up.tapCount(), result_);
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
    std::span<float> rest = phases_;
    for (std::size_t phase = 0; phase < across_->samplesPerPixel(); ++phase) {
        rows::weightedSum(inputs_.data(), across_->sharesAt(phase), rest.first(rows::inBlocks(pixels_)));
        rest = rest.subspan(rows::inBlocks(pixels_));
    }
    std::ranges::transform(others_, rest.begin(), [&](std::size_t column) {
        const PixelAxis::Taps taps = across_->tapsOf(column);
        return rows::dot(taps.shares, &levels_[taps.first - firstPixel_]);
    });
    std::ranges::transform(places_, into.begin(), [&](std::size_t place) { return phases_[place]; });
}

std::span<const float> ImageBlur::row(std::size_t sample) {
    const auto [first, shares] = up_->tapsOf(sample);
    for (nextRow_ = std::max(nextRow_, up_->held(first)); nextRow_ <= up_->held(first + std::ssize(shares) - 1);
         ++nextRow_) {
        blurAcross(nextRow_, ring_[nextRow_ % ring_.size()]);
    }
    for (std::ptrdiff_t tap = 0; tap < std::ssize(shares); ++tap) {
        inputs_[tap] = ring_[up_->held(first + tap) % ring_.size()].data();
    }
    rows::weightedSum(inputs_.data(), shares, result_);
    return std::span(result_).first(samples_.columns);
}

} // namespace beamwright
