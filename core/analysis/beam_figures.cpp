#include "core/analysis/beam_figures.h"

#include "core/analysis/beam_grid.h"
#include "core/analysis/probe.h"

#include <algorithm>

namespace beamwright {
namespace {

/// Calls `visit` with the own direction of every sample of at least `least` candela.
template <typename Visit>
void forSamplesFrom(const Distribution& distribution, double least, Visit visit) {
    const Window& lit = distribution.lit();
    const Grid& grid = distribution.grid();
    for (std::size_t row = 0; row < lit.rows; ++row) {
        const auto samples = distribution.litRow(row);
        for (std::size_t column = 0; column < lit.columns; ++column) {
            if (samples[column] >= least && samples[column] > 0.0F) {
                visit(Direction{Degrees{grid.h[lit.column + column]}, Degrees{grid.v[lit.row + row]}});
            }
        }
    }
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
        for (const Layer& layer : beam.layers) {
            // Where the sum beats the best so far, each layer has what the others' peaks leave lacking, and
            // some layer has at least its even share.
            const double best = search.best().intensity.value;
            const double lacking = best - (allPeaks - layer.mix->peak.intensity.value);
            forSamplesFrom(layer.mix->sum, std::max(lacking, best / static_cast<double>(beam.layers.size())),
                           [&](Direction own) { search.consider(layer.pose.toParent(own)); });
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
        std::optional<Extent> own;
        forSamplesFrom(layer.mix->sum, share * brightest,
                       [&](Direction direction) { own = including(own, direction); });
        if (own) {
            all = united(all, turnedExtent(*own, layer.pose));
        }
    }
    return all;
}

} // namespace beamwright
