#include "core/fit/pixel_patches.h"

#include "core/fit/coarse_grid.h"
#include "core/lamp/pixel_array.h"

#include <numeric>

namespace beamwright {
namespace {

/// Where the patches have their middles, in degrees, beside the ends of the field.
constexpr std::array middlesAcross{-20.0, -13.0, -8.0, -5.0, -3.0, -1.5, 0.0, 1.5, 3.0, 5.0, 8.0, 13.0, 20.0};
constexpr std::array middlesUp{4.0, 1.5, 0.5, 0.0, -0.4, -0.9, -1.5, -2.5, -5.0};

/// Patches along one side of a raster. A pixel belongs to the two around it, to each by its nearness.
class Hats {
public:
    /// The middles are places on that side, ascending.
    Hats(const std::vector<double>& wanted, std::size_t pixels) {
        const double last = static_cast<double>(pixels) - 0.5;
        std::vector<double> middles{0.5};
        for (const double middle : wanted) {
            if (middle >= middles.back() + 1.0 && middle <= last - 1.0) {
                middles.push_back(middle);
            }
        }
        middles.push_back(std::max(last, 1.5));
        const Axis axis(middles);
        count_ = axis.size();
        for (std::size_t pixel = 0; pixel < pixels; ++pixel) {
            places_.push_back(axis.locate(static_cast<double>(pixel) + 0.5).value_or(Axis::Position{}));
        }
    }

    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] Axis::Position placeOf(std::size_t pixel) const { return places_[pixel]; }

    [[nodiscard]] float shareOf(std::size_t hat, std::size_t pixel) const {
        const auto [index, fraction] = places_[pixel];
        return static_cast<float>((hat == index ? 1.0 - fraction : 0.0) + (hat == index + 1 ? fraction : 0.0));
    }

private:
    std::size_t count_ = 0;
    std::vector<Axis::Position> places_;
};

struct Patching {
    explicit Patching(const Raster& raster)
        : across(placesOf(middlesAcross,
                          [&](double h) {
                              return raster.placeOf({{h}, {}}).x;
                          }),
                 raster.columns),
          down(placesOf(middlesUp,
                        [&](double v) {
                            return raster.placeOf({{}, {v}}).y;
                        }),
               raster.rows) {}

    template <typename Place>
    static std::vector<double> placesOf(std::span<const double> angles, Place placeOf) {
        std::vector<double> places(angles.size());
        std::ranges::transform(angles, places.begin(), placeOf);
        return places;
    }

    Hats across;
    Hats down;
};

/// Turns images on a raster into sources on a coarser grid.
class PatchLight {
public:
    explicit PatchLight(const PixelRun& run)
        : run_(&run), array_(run.optics()), coarse_(array_.fullOn()->grid()) {}

    /// Nothing for a dark image.
    [[nodiscard]] std::optional<Source> sourceOf(std::span<const float> image, std::optional<Cell> cell) const {
        const double sum = std::accumulate(image.begin(), image.end(), 0.0);
        if (sum <= 0.0) {
            return std::nullopt;
        }
        const Levels levels(image);
        const Distribution& fullOn = *array_.fullOn();
        const Distribution light(fullOn.sharedGrid(), fullOn.lit(),
                                 array_.lightOn(fullOn.lit(), {levels}, array_.meanOf({levels})));
        Wiring wiring = run_->pixels->wiring;
        wiring.watts *= sum / static_cast<double>(image.size());
        return Source{{}, coarse_.sampled(light), cell, wiring};
    }

private:
    const PixelRun* run_;
    PixelArray array_;
    CoarseGrid coarse_;
};

std::vector<float> patchOf(std::span<const float> layer, const Raster& raster, const Patching& patching,
                           std::size_t across, std::size_t down) {
    std::vector<float> image(raster.size());
    for (std::size_t row = 0; row < raster.rows; ++row) {
        const float share = patching.down.shareOf(down, row);
        for (std::size_t column = 0; share > 0.0F && column < raster.columns; ++column) {
            const std::size_t pixel = row * raster.columns + column;
            image[pixel] = layer[pixel] * share * patching.across.shareOf(across, column);
        }
    }
    return image;
}

/// Bilinear between the patches' levels, which lie row by row.
double gainAt(std::span<const float> gains, const Patching& patching, std::size_t column, std::size_t row) {
    const Axis::Position x = patching.across.placeOf(column);
    const Axis::Position y = patching.down.placeOf(row);
    const auto along = [&](std::size_t down) {
        const auto pair = gains.subspan(down * patching.across.count() + x.index);
        return pair[0] + x.fraction * (pair[1] - pair[0]);
    };
    return along(y.index) + y.fraction * (along(y.index + 1) - along(y.index));
}

} // namespace

PixelPatches::PixelPatches(const Design& design, const FitScope& scope)
    : design_(&design), scope_(&scope), patched_{design.name, design.lamps},
      patchedScope_{scope.lamps, {}, {}, scope.fluxBudget, scope.powerBudget, scope.smoothing} {
    for (const Side side : bothSides) {
        start_[side] = quantised(design.lamps[side], scope.start[side]);
        std::vector<float> start;
        for (const ModuleRun& run : runsOf(design.lamps[side])) {
            if (const auto pixels = pixelRunOf(design.lamps[side], run.index)) {
                addPatches(side, *pixels, start);
            } else {
                addSegments(side, run, start);
            }
        }
        patchedScope_.start[side] = Levels(start);
    }
}

void PixelPatches::addSegments(Side side, const ModuleRun& run, std::vector<float>& start) {
    for (std::size_t source = run.first; source < run.first + run.count; ++source) {
        if (scope_->locked.contains({side, source})) {
            patchedScope_.locked.insert({side, start.size()});
        }
        start.push_back(start_[side][source]);
    }
}

std::array<std::vector<float>, 2> PixelPatches::layersOf(Side side, const PixelRun& run) const {
    std::array layers{std::vector<float>(run.count), std::vector<float>(run.count)};
    if (std::ranges::count(sidesOf(scope_->lamps), side) == 0) {
        return layers;
    }
    start_[side].read(run.first, layers[0]);
    std::ranges::transform(layers[0], layers[1].begin(), [](float level) { return 1.0F - level; });
    for (auto locked = scope_->locked.lower_bound({side, run.first});
         locked != scope_->locked.end() && locked->side == side && run.holds(locked->index); ++locked) {
        layers[0][locked->index - run.first] = layers[1][locked->index - run.first] = 0.0F;
    }
    return layers;
}

void PixelPatches::addPatches(Side side, const PixelRun& run, std::vector<float>& start) {
    Module& module = patched_.lamps[side].modules[run.index];
    module.pixels.reset();
    module.bits = 0;
    const auto add = [&](std::optional<Source> source, float level) {
        if (source) {
            module.sources.push_back(std::move(*source));
            start.push_back(level);
        }
        return source.has_value();
    };
    const PatchLight light(run);
    const Patching patching(run.raster());
    const std::array layers = layersOf(side, run);
    for (std::size_t row = 0; row < 2 * patching.down.count(); ++row) {
        const std::size_t layer = row / patching.down.count();
        for (std::size_t column = 0; column < patching.across.count(); ++column) {
            add(light.sourceOf(
                    patchOf(layers.at(layer), run.raster(), patching, column, row % patching.down.count()),
                    Cell{static_cast<int>(row), static_cast<int>(column)}),
                layer == 0 ? 1.0F : 0.0F);
        }
    }
    std::vector<float> locked(run.count);
    start_[side].read(run.first, locked);
    std::ranges::transform(locked, layers[0], locked.begin(), std::minus<>());
    if (add(light.sourceOf(locked, std::nullopt), 1.0F)) {
        patchedScope_.locked.insert({side, start.size() - 1});
    }
}

DesignLevels PixelPatches::spelledOut(const DesignLevels& levels) const {
    DesignLevels real = scope_->start;
    for (const Side side : sidesOf(scope_->lamps)) {
        const Lamp& lamp = design_->lamps[side];
        // Rounding up could break a budget.
        const bool budgeted = scope_->fluxBudget || scope_->powerBudget || lamp.powerLimit;
        for (const ModuleRun& patches : runsOf(patched_.lamps[side])) {
            std::vector<float> own(patches.count);
            levels[side].read(patches.first, own);
            if (const auto run = pixelRunOf(lamp, patches.index)) {
                paintPatches(side, *run, *patches.module, own, budgeted, real[side]);
            } else {
                real[side].write(firstSourceOf(lamp, patches.index), own);
            }
        }
    }
    return real;
}

void PixelPatches::paintPatches(Side side, const PixelRun& run, const Module& patches,
                                std::span<const float> levels, bool roundDown, Levels& real) const {
    const Patching patching(run.raster());
    const std::size_t perLayer = patching.across.count() * patching.down.count();
    std::vector<float> gains(2 * perLayer);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (const std::optional<Cell>& cell = patches.sources[i].cell) {
            gains[cell->row * patching.across.count() + cell->column] = levels[i];
        }
    }
    const std::array layers = layersOf(side, run);
    const int bits = run.module->bits;
    // One step of a bright pixel can be more than a glare limit. So what rounding takes from one goes to the
    // next.
    double owed = 0.0;
    for (std::size_t pixel = 0; pixel < run.count; ++pixel) {
        const std::size_t column = pixel % run.raster().columns;
        const std::size_t row = pixel / run.raster().columns;
        const double level =
            layers[0][pixel] * gainAt(gains, patching, column, row) +
            layers[1][pixel] * gainAt(std::span(gains).subspan(perLayer), patching, column, row);
        if (layers[0][pixel] + layers[1][pixel] > 0.0F) {
            const double wanted = std::clamp(level + owed, 0.0, 1.0);
            const float stepped =
                roundDown ? quantisedDown(wanted, bits) : quantised(static_cast<float>(wanted), bits);
            real.set(run.first + pixel, stepped);
            owed = wanted - stepped;
        }
    }
}

} // namespace beamwright
