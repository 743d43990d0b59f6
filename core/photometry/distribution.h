#pragma once

#include "core/photometry/direction.h"
#include "core/photometry/grid.h"

#include <span>

namespace beamwright {

/// A rectangle of samples on a grid.
struct Window {
    std::size_t column = 0;
    std::size_t row = 0;
    std::size_t columns = 0;
    std::size_t rows = 0;

    [[nodiscard]] std::size_t size() const { return columns * rows; }

    bool operator==(const Window&) const = default;
};

/// The smallest window that holds both. An empty window adds nothing.
[[nodiscard]] Window united(const Window& first, const Window& second);

/// The samples that both hold.
[[nodiscard]] Window common(const Window& first, const Window& second);

/// Luminous intensity in cd over H and V. Immutable.
///
/// Only the lit window is stored: every sample outside it is exactly zero, so nothing is lost.
class Distribution {
public:
    /// From all samples of the grid, row by row from the lowest V.
    Distribution(SharedGrid grid, std::vector<float> samples);

    /// From the samples of `lit` alone. Throws std::invalid_argument if they do not fit it or the grid.
    Distribution(SharedGrid grid, Window lit, std::vector<float> litSamples);

    /// The same light on an equal grid that others share.
    [[nodiscard]] Distribution sharing(SharedGrid grid) && {
        return {std::move(grid), lit_, std::move(samples_)};
    }

    [[nodiscard]] const Grid& grid() const { return *grid_; }
    [[nodiscard]] const SharedGrid& sharedGrid() const { return grid_; }
    [[nodiscard]] const Window& lit() const { return lit_; }
    [[nodiscard]] std::span<const float> litSamples() const { return samples_; }

    /// Row `index` of the lit window.
    [[nodiscard]] std::span<const float> litRow(std::size_t index) const {
        return litSamples().subspan(index * lit_.columns, lit_.columns);
    }

    /// The sample at a column and row of the grid.
    [[nodiscard]] float sample(std::size_t column, std::size_t row) const {
        // Unsigned, so that an index before the window wraps round to beyond it.
        const std::size_t x = column - lit_.column;
        const std::size_t y = row - lit_.row;
        return x < lit_.columns && y < lit_.rows ? samples_[y * lit_.columns + x] : 0.0F;
    }

    /// Bilinear between the four samples around a place.
    [[nodiscard]] double interpolate(Axis::Position h, Axis::Position v) const {
        const auto along = [&](std::size_t row) {
            return sample(h.index, row) * (1.0 - h.fraction) + sample(h.index + 1, row) * h.fraction;
        };
        return along(v.index) * (1.0 - v.fraction) + along(v.index + 1) * v.fraction;
    }

    /// All samples of the grid, row by row from the lowest V.
    [[nodiscard]] std::vector<float> allSamples() const {
        return samplesIn({0, 0, grid_->h.size(), grid_->v.size()});
    }
    [[nodiscard]] std::vector<float> samplesIn(const Window& window) const;

private:
    SharedGrid grid_;
    Window lit_;
    std::vector<float> samples_;
};

using SharedDistribution = std::shared_ptr<const Distribution>;

struct Peak {
    Candela intensity;
    Direction direction;
};

/// A range of directions.
struct Extent {
    Bounds h;
    Bounds v;

    bool operator==(const Extent&) const = default;
};

[[nodiscard]] inline Extent extentOf(const Grid& grid) {
    return {{grid.h.front(), grid.h.back()}, {grid.v.front(), grid.v.back()}};
}

/// The smallest extent that holds `direction` and, if there is one, `extent`.
[[nodiscard]] Extent including(const std::optional<Extent>& extent, Direction direction);

/// Bilinear between samples; zero outside the measured range.
[[nodiscard]] Candela intensityAt(const Distribution& distribution, Direction direction);

[[nodiscard]] bool covers(const Grid& grid, Direction direction);

/// The exact integral of the bilinear distribution over the solid angle cos V dH dV.
[[nodiscard]] Lumens fluxOf(const Distribution& distribution);

/// The highest sample; 0 cd straight ahead for a dark distribution.
[[nodiscard]] Peak peakOf(const Distribution& distribution);

/// The directions outside which the intensity is zero; nothing for a dark distribution.
[[nodiscard]] std::optional<Extent> litExtent(const Distribution& distribution);

/// Left and right swapped.
[[nodiscard]] Distribution mirrored(const Distribution& distribution);

/// Up and down swapped.
[[nodiscard]] Distribution flipped(const Distribution& distribution);

} // namespace beamwright
