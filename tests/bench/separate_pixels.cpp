#include "tests/bench/separate_pixels.h"

#include <cmath>

namespace beamwright::bench {
namespace {

/// The samples of an axis that one cell lights, and its share in each.
struct CellLight {
    std::size_t first = 0;
    std::vector<double> shares;
};

/// A Gaussian edge on either side, but for the outermost cells. Shares under 3e-6 are left out.
std::vector<CellLight> cellsOn(const Axis& axis, Bounds field, std::size_t count, double blur) {
    const double pitch = field.length() / static_cast<double>(count);
    const double reach = field.length() / 2.0 + pitch * std::ceil(4.0 * blur / pitch);
    std::vector<CellLight> cells(count);
    for (std::size_t i = 0; i < axis.size(); ++i) {
        const auto beyond = [&](std::size_t border) {
            return 0.5 * std::erfc((field.least + pitch * static_cast<double>(border) - axis[i]) /
                                   (blur * std::numbers::sqrt2));
        };
        for (std::size_t cell = 0; cell < count && std::abs(axis[i] - field.middle()) < reach - 1e-9; ++cell) {
            if (const double share =
                    (cell == 0 ? 1.0 : beyond(cell)) - (cell + 1 == count ? 0.0 : beyond(cell + 1));
                share > 3e-6) {
                cells[cell].first = cells[cell].shares.empty() ? i : cells[cell].first;
                cells[cell].shares.push_back(share);
            }
        }
    }
    return cells;
}

} // namespace

std::vector<Term> separatePixels(const PixelArray& array) {
    const auto& [fullOn, raster, blur, contrast] = array.optics();
    const SharedGrid grid = array.fullOn()->sharedGrid();
    const std::vector<CellLight> across = cellsOn(grid->h, raster.field.h, raster.columns, blur.value);
    const std::vector<CellLight> up = cellsOn(grid->v, raster.field.v, raster.rows, blur.value);
    std::vector<Term> terms;
    for (std::size_t pixel = 0; pixel < raster.size(); ++pixel) {
        const CellLight& h = across[pixel % raster.columns];
        const CellLight& v = up[raster.rows - 1 - pixel / raster.columns];
        const Window lit{h.first, v.first, h.shares.size(), v.shares.size()};
        std::vector<float> samples = array.fullOn()->samplesIn(lit);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] *= static_cast<float>((1.0 - 1.0 / contrast) * h.shares[i % lit.columns] *
                                             v.shares[i / lit.columns]);
        }
        terms.push_back({pixel, 1.0F, std::make_shared<const Distribution>(grid, lit, std::move(samples))});
    }
    terms.push_back({terms.size(), 1.0F,
                     std::make_shared<const Distribution>(
                         grid, array.evenLightOn({0, 0, grid->h.size(), grid->v.size()}, 0.0, 1.0))});
    return terms;
}

std::vector<float> weightsOf(const Mix& mix) {
    if (mix.pixels) {
        std::vector<float> weights(mix.pixels->array->raster().size());
        mix.pixels->levels.read(mix.pixels->first, weights);
        weights.push_back(static_cast<float>(mix.pixels->mean));
        return weights;
    }
    std::vector<float> weights(mix.terms.size());
    std::ranges::transform(mix.terms, weights.begin(), &Term::weight);
    return weights;
}

} // namespace beamwright::bench
