#include "core/photometry/distribution.h"

#include "core/simd/row_kernels.h"

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

Window findLit(std::span<const float> samples, std::size_t columns) {
    const auto isLit = [](float sample) { return sample != 0.0F; };
    Window lit;
    for (std::size_t row = 0; row * columns < samples.size(); ++row) {
        const auto line = samples.subspan(row * columns, columns);
        const auto first = std::ranges::find_if(line, isLit);
        if (first != line.end()) {
            auto end = line.end();
            while (!isLit(end[-1])) {
                --end;
            }
            lit = united(lit, {static_cast<std::size_t>(first - line.begin()), row,
                               static_cast<std::size_t>(end - first), 1});
        }
    }
    return lit;
}

/// The integral of each sample's hat function along H, in radians.
std::vector<double> horizontalWeights(const Axis& axis) {
    std::vector<double> weights(axis.size());
    for (std::size_t i = 0; i + 1 < axis.size(); ++i) {
        const double half = (axis[i + 1] - axis[i]) * radiansPerDegree / 2.0;
        weights[i] += half;
        weights[i + 1] += half;
    }
    return weights;
}

/// The integral of each sample's hat function times cos V.
std::vector<double> verticalWeights(const Axis& axis) {
    std::vector<double> weights(axis.size());
    for (std::size_t i = 0; i + 1 < axis.size(); ++i) {
        const double low = axis[i] * radiansPerDegree;
        const double high = axis[i + 1] * radiansPerDegree;
        const double half = (high - low) / 2.0;
        // (cos low - cos high) / (high - low), in a form that does not cancel on fine steps.
        const double meanSine = std::sin(low + half) * (half > 0.0 ? std::sin(half) / half : 1.0);
        weights[i] += meanSine - std::sin(low);
        weights[i + 1] += std::sin(high) - meanSine;
    }
    return weights;
}

Axis negated(const Axis& axis) {
    std::vector<double> angles(axis.degrees().rbegin(), axis.degrees().rend());
    for (double& angle : angles) {
        angle = 0.0 - angle; // Unlike negation, this leaves no -0.
    }
    return Axis(std::move(angles));
}

} // namespace

Window united(const Window& first, const Window& second) {
    if (first.size() == 0 || second.size() == 0) {
        return first.size() == 0 ? second : first;
    }
    const std::size_t column = std::min(first.column, second.column);
    const std::size_t row = std::min(first.row, second.row);
    return {column, row, std::max(first.column + first.columns, second.column + second.columns) - column,
            std::max(first.row + first.rows, second.row + second.rows) - row};
}

Window common(const Window& first, const Window& second) {
    const std::size_t column = std::max(first.column, second.column);
    const std::size_t row = std::max(first.row, second.row);
    const std::size_t right = std::min(first.column + first.columns, second.column + second.columns);
    const std::size_t top = std::min(first.row + first.rows, second.row + second.rows);
    return right > column && top > row ? Window{column, row, right - column, top - row} : Window{};
}

Distribution::Distribution(SharedGrid grid, std::vector<float> samples) : grid_(std::move(grid)) {
    const std::size_t columns = grid_->h.size();
    if (samples.size() != columns * grid_->v.size()) {
        throw std::invalid_argument("the samples do not fill the grid");
    }
    lit_ = findLit(samples, columns);
    if (lit_.size() == samples.size()) {
        samples_ = std::move(samples);
        return;
    }
    samples_.reserve(lit_.size());
    for (std::size_t row = lit_.row; row < lit_.row + lit_.rows; ++row) {
        const auto line = std::span(samples).subspan(row * columns + lit_.column, lit_.columns);
        samples_.insert(samples_.end(), line.begin(), line.end());
    }
}

Distribution::Distribution(SharedGrid grid, Window lit, std::vector<float> litSamples)
    : grid_(std::move(grid)), lit_(lit.size() == 0 ? Window{} : lit), samples_(std::move(litSamples)) {
    if (samples_.size() != lit_.size() || lit_.column + lit_.columns > grid_->h.size() ||
        lit_.row + lit_.rows > grid_->v.size()) {
        throw std::invalid_argument("the lit window does not fit its samples or the grid");
    }
}

std::vector<float> Distribution::samplesIn(const Window& window) const {
    std::vector<float> all(window.size());
    const Window part = common(window, lit_);
    for (std::size_t row = part.row; row < part.row + part.rows; ++row) {
        std::ranges::copy(litRow(row - lit_.row).subspan(part.column - lit_.column, part.columns),
                          &all[(row - window.row) * window.columns + part.column - window.column]);
    }
    return all;
}

Extent including(const std::optional<Extent>& extent, Direction direction) {
    const double h = direction.h.value;
    const double v = direction.v.value;
    const Extent known = extent.value_or(Extent{{h, h}, {v, v}});
    return {{std::min(known.h.least, h), std::max(known.h.most, h)},
            {std::min(known.v.least, v), std::max(known.v.most, v)}};
}

Candela intensityAt(const Distribution& distribution, Direction direction) {
    const auto h = distribution.grid().h.locate(direction.h.value);
    const auto v = distribution.grid().v.locate(direction.v.value);
    return {h && v ? distribution.interpolate(*h, *v) : 0.0};
}

bool covers(const Grid& grid, Direction direction) {
    return grid.h.locate(direction.h.value) && grid.v.locate(direction.v.value);
}

Lumens fluxOf(const Distribution& distribution) {
    const Window& lit = distribution.lit();
    const std::vector<double> across = horizontalWeights(distribution.grid().h);
    const std::vector<double> up = verticalWeights(distribution.grid().v);
    // Summing each column on its own lets the compiler vectorise without reordering a sum.
    std::vector<double> columns(lit.columns);
    for (std::size_t row = 0; row < lit.rows; ++row) {
        const auto line = distribution.litRow(row);
        const double weight = up[lit.row + row];
        for (std::size_t column = 0; column < lit.columns; ++column) {
            columns[column] += weight * line[column];
        }
    }
    double flux = 0.0;
    for (std::size_t column = 0; column < lit.columns; ++column) {
        flux += columns[column] * across[lit.column + column];
    }
    return {flux};
}

Peak peakOf(const Distribution& distribution) {
    const Window& lit = distribution.lit();
    float highest = 0.0F;
    std::size_t row = 0;
    for (std::size_t i = 0; i < lit.rows; ++i) {
        if (const float most = rows::rangeOf(distribution.litRow(i)).most; most > highest) {
            highest = most;
            row = i;
        }
    }
    if (highest <= 0.0F) {
        return {};
    }
    const auto line = distribution.litRow(row);
    const auto column = static_cast<std::size_t>(std::ranges::find(line, highest) - line.begin());
    return {
        Candela{highest},
        {Degrees{distribution.grid().h[lit.column + column]}, Degrees{distribution.grid().v[lit.row + row]}}};
}

std::optional<Extent> litExtent(const Distribution& distribution) {
    const Window& lit = distribution.lit();
    if (lit.size() == 0) {
        return std::nullopt;
    }
    // Interpolation carries light as far as the first dark sample on either side.
    const auto span = [](const Axis& axis, std::size_t first, std::size_t count) {
        return Bounds{axis.angleAt(static_cast<double>(first) - 1.0),
                      axis.angleAt(static_cast<double>(first + count))};
    };
    return Extent{span(distribution.grid().h, lit.column, lit.columns),
                  span(distribution.grid().v, lit.row, lit.rows)};
}

Distribution mirrored(const Distribution& distribution) {
    const Grid& grid = distribution.grid();
    Window lit = distribution.lit();
    lit.column = grid.h.size() - lit.column - lit.columns;
    std::vector<float> samples;
    samples.reserve(lit.size());
    for (std::size_t row = 0; row < lit.rows; ++row) {
        const auto line = distribution.litRow(row);
        samples.insert(samples.end(), line.rbegin(), line.rend());
    }
    return {makeGrid(negated(grid.h), grid.v), lit, std::move(samples)};
}

Distribution flipped(const Distribution& distribution) {
    const Grid& grid = distribution.grid();
    Window lit = distribution.lit();
    lit.row = grid.v.size() - lit.row - lit.rows;
    std::vector<float> samples;
    samples.reserve(lit.size());
    for (std::size_t row = lit.rows; row-- > 0;) {
        std::ranges::copy(distribution.litRow(row), std::back_inserter(samples));
    }
    return {makeGrid(grid.h, negated(grid.v)), lit, std::move(samples)};
}

} // namespace beamwright
