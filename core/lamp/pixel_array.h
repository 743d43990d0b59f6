#pragma once

#include "core/lamp/levels.h"
#include "core/lamp/pixel_axis.h"
#include "core/lamp/pixel_optics.h"

namespace beamwright {

/// The pixels of one module among the levels of its lamp.
struct PixelImage {
    const Levels& levels;
    std::size_t first = 0;
};

/// A pixel module's optics, made ready to combine on their own fine grid. Immutable.
///
/// The light is full-on x ((1 - s) x the blurred image + s x the mean level), where s is 1 / contrast. Outside
/// the direct samples it is full-on x the mean level. So it is linear in the levels, and full-on when all
/// are 1.
class PixelArray {
public:
    /// The optics must have passed `checkOptics`.
    explicit PixelArray(const PixelOptics& optics);

    [[nodiscard]] const PixelOptics& optics() const { return optics_; }
    [[nodiscard]] const Raster& raster() const { return optics_.raster; }

    /// On the fine grid.
    [[nodiscard]] const SharedDistribution& fullOn() const { return fullOn_; }
    [[nodiscard]] Lumens flux() const { return flux_; }

    /// Each pixel's share of the flux, and so of the stray light. They add up to 1.
    [[nodiscard]] std::span<const float> shares() const { return shares_; }

    /// Weighted by the shares.
    [[nodiscard]] double meanOf(const PixelImage& image) const;
    /// The part of that sum from one page of the levels. Adding the pages in order gives exactly the same.
    [[nodiscard]] double meanOnPage(const PixelImage& image, std::size_t page) const;

    /// The cd on a window of the grid, row by row. A sample's value does not depend on the window.
    [[nodiscard]] std::vector<float> lightOn(const Window& samples, const PixelImage& image, double mean,
                                             float gain = 1.0F) const;

    /// The same if the blurred image is `direct` everywhere.
    [[nodiscard]] std::vector<float> evenLightOn(const Window& samples, double direct, double mean) const;
    [[nodiscard]] double evenLightAt(Axis::Position h, Axis::Position v, double direct, double mean) const;

    struct Part {
        std::size_t pixel = 0;
        double candela = 0.0;
    };

    /// What each pixel at 100 % gives to a direction by its image, without its stray light.
    [[nodiscard]] std::vector<Part> partsAt(Direction direction) const;

    /// The stray light there at a mean level of 1.
    [[nodiscard]] Candela strayAt(Direction direction) const;

    /// Pixels, and the most that all others together give to the blurred image on the samples in question.
    struct Core {
        Window pixels;
        double leak = 0.0;
    };

    /// The fewest pixels for which that is at most `leak`, which must be under 1.
    [[nodiscard]] Core coreOf(const Window& samples, double leak) const;

private:
    PixelArray(const PixelOptics& optics, std::pair<std::size_t, std::size_t> samplesPerPixel);

    [[nodiscard]] Window directWindow() const {
        return {across_.firstDirect(), up_.firstDirect(), across_.directCount(), up_.directCount()};
    }

    /// Multiplies a row of factors, which starts at `column`, by the full-on beam.
    void shade(std::size_t row, std::size_t column, std::span<float> factors) const;

    PixelOptics optics_;
    PixelAxis across_;
    PixelAxis up_;
    SharedDistribution fullOn_;
    Lumens flux_;
    std::vector<float> shares_;
};

} // namespace beamwright
