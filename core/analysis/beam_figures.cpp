#include "core/analysis/beam_figures.h"

#include "core/analysis/beam_grid.h"
#include "core/analysis/beam_search.h"
#include "core/analysis/probe.h"

#include <algorithm>
#include <ranges>

namespace beamwright {
namespace {

/// In its own angles, of the samples that have at least `least` candela and are not dark.
std::optional<Extent> extentFrom(const Distribution& distribution, double least) {
    const Window& lit = distribution.lit();
    const Grid& grid = distribution.grid();
    const auto isBright = [&](float sample) { return sample >= least && sample > 0.0F; };
    std::optional<Extent> extent;
    for (std::size_t row = 0; row < lit.rows; ++row) {
        const auto samples = distribution.litRow(row);
        const auto first = static_cast<std::size_t>(std::ranges::find_if(samples, isBright) - samples.begin());
        if (first < samples.size()) {
            const auto after = static_cast<std::size_t>(
                std::ranges::find_if(std::views::reverse(samples), isBright) - samples.rbegin());
            for (const std::size_t column : {first, samples.size() - 1 - after}) {
                extent = including(extent, {{grid.h[lit.column + column]}, {grid.v[lit.row + row]}});
            }
        }
    }
    return extent;
}

Extent united(const std::optional<Extent>& first, const Extent& second) {
    const auto& [h, v] = second;
    return including(including(first, {Degrees{h.least}, Degrees{v.least}}),
                     {Degrees{h.most}, Degrees{v.most}});
}

/// Keeps the brightest of the directions that it is shown.
class PeakSearch {
public:
    explicit PeakSearch(const Beam& beam) : beam_(&beam) {}

    bool consider(Direction direction) {
        const Candela intensity = intensityAt(*beam_, direction);
        const bool better = intensity.value > best_.intensity.value * (1.0 + 1e-12);
        if (better) {
            best_ = {intensity, direction};
        }
        return better;
    }

    void considerSamplesOf(const Layer& layer) {
        const Grid& grid = layer.mix->sum.grid();
        const Window& lit = layer.mix->sum.lit();
        const Lattice samples{std::span(grid.h.degrees()).subspan(lit.column, lit.columns),
                              std::span(grid.v.degrees()).subspan(lit.row, lit.rows), layer.pose};
        searchLattice(
            *beam_, samples,
            [&](Bounds candela) { return candela.most > best_.intensity.value * (1.0 + 1e-9); },
            [&](const Lattice& part) {
                for (const double v : part.v) {
                    for (const double h : part.h) {
                        consider(layer.pose.toParent({{h}, {v}}));
                    }
                }
            });
    }

    /// The peak may lie where the grid lines of two layers cross, which is a sample of neither.
    void climb() {
        for (double step = 1.0; step > 1e-6;) {
            const auto [h, v] = best_.direction;
            bool moved = false;
            for (const double across : {-step, 0.0, step}) {
                for (const double up : {-step, 0.0, step}) {
                    moved = consider({Degrees{h.value + across}, Degrees{v.value + up}}) || moved;
                }
            }
            step /= moved ? 1.0 : 2.0;
        }
    }

    [[nodiscard]] const Peak& best() const { return best_; }

private:
    const Beam* beam_;
    Peak best_;
};

} // namespace

Lumens fluxOf(const Beam& beam) {
    double flux = 0.0;
    for (const Layer& layer : beam.layers) {
        flux += fluxOf(layer.mix->sum).value;
    }
    return {flux};
}

Peak peakOf(const Beam& beam) {
    PeakSearch search(beam);
    double allPeaks = 0.0;
    for (const Layer& layer : beam.layers) {
        search.consider(layer.pose.toParent(layer.mix->peak.direction));
        allPeaks += layer.mix->peak.intensity.value;
    }
    if (beam.layers.size() > 1 && allPeaks > search.best().intensity.value * (1.0 + 1e-9)) {
        for (auto layer = beam.layers.begin(); layer != beam.layers.end(); ++layer) {
            const auto hasItsSamples = [&](const Layer& other) {
                return other.mix == layer->mix && other.pose == layer->pose;
            };
            if (std::none_of(beam.layers.begin(), layer, hasItsSamples)) {
                search.considerSamplesOf(*layer);
            }
        }
        search.climb();
    }
    const auto& [intensity, direction] = search.best();
    return {intensity, {Degrees{tidyAngle(direction.h.value)}, Degrees{tidyAngle(direction.v.value)}}};
}

Candela fullPeakOf(const Design& design, LampChoice lamps) {
    return peakOf(lightUp(design, uniformLevels(design, 1.0F), lamps).overAngles).intensity;
}

std::optional<Extent> coveredExtent(const Beam& beam) {
    std::optional<Extent> all;
    for (const Layer& layer : beam.layers) {
        all = united(all, turnedExtent(extentOf(layer.mix->sum.grid()), layer.pose));
    }
    return all;
}

std::optional<Extent> brightExtent(const Beam& beam, double share) {
    double brightest = 0.0;
    for (const Layer& layer : beam.layers) {
        brightest = std::max(brightest, layer.mix->peak.intensity.value);
    }
    std::optional<Extent> all;
    for (const Layer& layer : beam.layers) {
        if (const auto own = extentFrom(layer.mix->sum, share * brightest)) {
            all = united(all, turnedExtent(*own, layer.pose));
        }
    }
    return all;
}

} // namespace beamwright
