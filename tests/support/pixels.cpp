#include "tests/support/pixels.h"

#include "tests/support/lamps.h"

#include <cmath>
#include <numeric>

namespace beamwright::test {
namespace {

/// The share of one of `count` cells in an angle. The outermost go on without end.
double cellShare(double angle, Bounds field, std::size_t cell, std::size_t count, double blur) {
    const auto beyond = [&](std::size_t border) {
        const double edge =
            field.least + field.length() * static_cast<double>(border) / static_cast<double>(count);
        return 0.5 * (1.0 + std::erf((angle - edge) / (blur * std::numbers::sqrt2)));
    };
    return (cell == 0 ? 1.0 : beyond(cell)) - (cell + 1 == count ? 0.0 : beyond(cell + 1));
}

/// Within four deviations of the field, rounded up to whole pixels.
bool isImaged(double angle, Bounds field, std::size_t count, double blur) {
    const double pitch = field.length() / static_cast<double>(count);
    return std::abs(angle - field.middle()) < field.length() / 2.0 + pitch * std::ceil(4.0 * blur / pitch);
}

std::vector<Source> sourcesFor(const PixelOptics& optics, const SharedGrid& grid) {
    const std::size_t columns = optics.raster.columns;
    const std::size_t rows = optics.raster.rows;
    const Extent field = optics.raster.field;
    const double blur = optics.blur.value;
    std::vector<double> flux;
    for (std::size_t pixel = 0; pixel < columns * rows; ++pixel) {
        const std::size_t row = pixel / columns;
        const double h = field.h.least + field.h.length() * (static_cast<double>(pixel % columns) + 0.5) /
                                             static_cast<double>(columns);
        const double v =
            field.v.most - field.v.length() * (static_cast<double>(row) + 0.5) / static_cast<double>(rows);
        flux.push_back(intensityAt(*optics.fullOn, at(h, v)).value * std::cos(v * radiansPerDegree));
    }
    const double total = std::reduce(flux.begin(), flux.end());
    const SharedDistribution fullOn =
        sampled(grid, [&](double h, double v) { return intensityAt(*optics.fullOn, at(h, v)).value; });
    std::vector<Source> sources;
    for (std::size_t pixel = 0; pixel < flux.size(); ++pixel) {
        std::vector<double> across;
        for (const double h : grid->h.degrees()) {
            across.push_back(isImaged(h, field.h, columns, blur)
                                 ? cellShare(h, field.h, pixel % columns, columns, blur)
                                 : -1.0);
        }
        std::vector<float> samples = fullOn->allSamples();
        auto sample = samples.begin();
        const double share = flux[pixel] / total;
        for (const double v : grid->v.degrees()) {
            const double up = isImaged(v, field.v, rows, blur)
                                  ? cellShare(v, field.v, rows - 1 - pixel / columns, rows, blur)
                                  : -1.0;
            for (const double sideways : across) {
                *sample++ *= static_cast<float>(sideways < 0.0 || up < 0.0
                                                    ? share
                                                    : std::lerp(sideways * up, share, 1.0 / optics.contrast));
            }
        }
        sources.push_back({"", std::make_shared<const Distribution>(grid, std::move(samples))});
    }
    return sources;
}

} // namespace

Module pixelModule(const PixelOptics& optics) {
    return {.name = "pixels", .bits = 8, .pixels = Pixels{optics}};
}

Design evenPixelDesign() {
    const auto even = [](double candela) { return [=](double /*h*/, double /*v*/) { return candela; }; };
    Design design = designWith({sampled(makeGrid(Axis({-20, 20}), Axis({-10, -1})), even(10))});
    addModule(design, LampChoice::Both,
              pixelModule({sampled(makeGrid(Axis({-8, 8}), Axis({-5, 5})), even(40'000)),
                           {40, 20, {{-5, 5}, {-3, 2}}},
                           Degrees{0.05},
                           1000}));
    design.functions = {{"low", uniformLevels(design, 0.0F)}, {"high", uniformLevels(design, 1.0F)}};
    for (const Side side : bothSides) {
        design.functions[0].levels[side].set(0, 1.0F);
    }
    return design;
}

std::size_t evenPixelAt(double h, double v) {
    return 1 + 40 * static_cast<std::size_t>(4.0 * (2.0 - v)) + static_cast<std::size_t>(4.0 * (h + 5.0));
}

Design withSeparateSources(Design design, const SharedGrid& grid) {
    std::vector<std::pair<PixelOptics, std::vector<Source>>> known;
    for (const Side side : bothSides) {
        for (Module& module : design.lamps[side].modules) {
            if (const std::optional<Pixels> pixels = std::exchange(module.pixels, std::nullopt)) {
                if (known.empty() || known.back().first != pixels->optics) {
                    known.emplace_back(pixels->optics, sourcesFor(pixels->optics, grid));
                }
                module.sources = known.back().second;
            }
        }
    }
    return design;
}

} // namespace beamwright::test
