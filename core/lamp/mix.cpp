#include "core/lamp/mix.h"

#include "core/base/parallel.h"
#include "core/lamp/source_tiles.h"

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// One rounding is 6e-8 of a value. A tile that may be off by more than these is summed afresh.
constexpr float mostRoundings = 150.0F;

/// Waking another thread pays from about this many tiles on.
constexpr std::size_t tilesPerThread = 4096;

/// Changing a tile costs about as much as summing this many.
constexpr std::size_t changeCost = 6;

bool isWorn(const TileRecord& record) {
    return record.roundings > mostRoundings;
}

/// A sum while it is being formed.
class TiledSum {
public:
    TiledSum(const SourceTiles& tiles, std::span<const Term> terms)
        : tiles_(&tiles), lit_(litWindowOf(terms)), weights_(terms.size()) {
        std::ranges::transform(terms, weights_.begin(), &Term::weight);
    }

    [[nodiscard]] bool isNear(const Mix& earlier) const {
        std::size_t touched = 0;
        for (std::size_t term = 0; term < weights_.size(); ++term) {
            touched += weights_[term] == earlier.terms[term].weight ? 0 : tiles_->entriesOf(term).size();
        }
        return !earlier.records.empty() && earlier.sum.lit() == lit_ && changeCost * touched < tiles_->size();
    }

    void sumAll() {
        samples_.resize(lit_.size());
        records_.resize(tiles_->placeCount());
        const std::size_t rows = tiles_->placeCount() / tiles_->across();
        inParallel(
            rows, rows * tilesPerThread / (tiles_->size() + 1) + 1, [&](std::size_t first, std::size_t end) {
                for (std::size_t place = first * tiles_->across(); place < end * tiles_->across(); ++place) {
                    if (!tiles_->tilesAt(place).terms.empty()) {
                        sumAt(place);
                    }
                }
            });
    }

    void update(const Mix& earlier) {
        samples_.assign(earlier.sum.litSamples().begin(), earlier.sum.litSamples().end());
        records_ = earlier.records;
        for (std::size_t term = 0; term < weights_.size(); ++term) {
            if (const float change = weights_[term] - earlier.terms[term].weight; change != 0.0F) {
                const std::span<const SourceTiles::Entry> entries = tiles_->entriesOf(term);
                inParallel(entries.size(), tilesPerThread / 3, [&](std::size_t first, std::size_t end) {
                    add(entries.subspan(first, end - first), change);
                });
            }
        }
        for (std::size_t place = 0; place < records_.size(); ++place) {
            if (isWorn(records_[place])) {
                sumAt(place);
            }
        }
    }

    [[nodiscard]] Mix finish(std::vector<Term> terms, std::shared_ptr<TileCache> cache) && {
        const SharedGrid grid = terms.front().distribution->sharedGrid();
        const Peak peak = peakOn(*grid);
        return {
            std::move(terms), {grid, lit_, std::move(samples_)}, peak, std::move(cache), std::move(records_)};
    }

private:
    [[nodiscard]] Window windowAt(std::size_t place) const {
        const auto across = static_cast<std::uint32_t>(tiles_->across()); // Dividing is quicker in 32 bits.
        const auto index = static_cast<std::uint32_t>(place);
        return {index % across * SampleTile::columns, index / across * SampleTile::rows, SampleTile::columns,
                SampleTile::rows};
    }

    [[nodiscard]] float* sampleAt(std::size_t column, std::size_t row) {
        return &samples_[(row - lit_.row) * lit_.columns + column - lit_.column];
    }

    /// A tile that reaches beyond the lit window is worked on as a copy.
    template <typename Work>
    void onTile(const Window& whole, const Work& work) {
        if (whole.column >= lit_.column && whole.column + whole.columns <= lit_.column + lit_.columns &&
            whole.row >= lit_.row && whole.row + whole.rows <= lit_.row + lit_.rows) {
            work(TileTarget{sampleAt(whole.column, whole.row), lit_.columns});
            return;
        }
        const Window part = common(whole, lit_);
        SampleTile copy;
        const auto inCopy = [&](std::size_t row) {
            return &copy.samples.at((row - whole.row) * whole.columns + part.column - whole.column);
        };
        for (std::size_t row = part.row; row < part.row + part.rows; ++row) {
            std::copy_n(sampleAt(part.column, row), part.columns, inCopy(row));
        }
        work(TileTarget{copy.samples.data()});
        for (std::size_t row = part.row; row < part.row + part.rows; ++row) {
            std::copy_n(inCopy(row), part.columns, sampleAt(part.column, row));
        }
    }

    void sumAt(std::size_t place) {
        const TileRun tiles = tiles_->tilesAt(place);
        onTile(windowAt(place), [&](TileTarget target) {
            // Roundings of either sign add up as a root.
            records_[place] = {sumTiles(tiles, weights_.data(), target),
                               std::sqrt(std::min(static_cast<float>(tiles.terms.size()), 256.0F))};
        });
    }

    /// Taking light away leaves the roundings of what was there on what remains. A tile that has gathered too
    /// many is left to be summed afresh.
    void add(std::span<const SourceTiles::Entry> entries, float weight) {
        for (std::size_t i = 0; i < entries.size(); ++i) {
            prefetch(tiles_->tileOf(entries[std::min(i + 8, entries.size() - 1)]));
            if (TileRecord& record = records_[entries[i].place]; !isWorn(record)) {
                onTile(windowAt(entries[i].place), [&](TileTarget target) {
                    const auto [peak, shrinkage] = addTile(tiles_->tileOf(entries[i]), weight, target);
                    // One is in the difference of the weights, and one in the sum.
                    record = {peak, (record.roundings + 2.0F) * std::max(shrinkage, 1.0F)};
                });
            }
        }
    }

    /// As `peakOf` has it: the first of the highest samples.
    [[nodiscard]] Peak peakOn(const Grid& grid) {
        const auto highest = std::ranges::max_element(records_, {}, &TileRecord::peak);
        if (highest->peak <= 0.0F) {
            return {};
        }
        const std::size_t row = std::max(windowAt(highest - records_.begin()).row, lit_.row);
        const auto index = static_cast<std::size_t>(
            std::find(sampleAt(lit_.column, row), samples_.data() + samples_.size(), highest->peak) -
            samples_.data());
        return {Candela{highest->peak},
                {Degrees{grid.h[lit_.column + index % lit_.columns]},
                 Degrees{grid.v[lit_.row + index / lit_.columns]}}};
    }

    const SourceTiles* tiles_;
    Window lit_;
    std::vector<float> weights_;
    std::vector<float> samples_;
    std::vector<TileRecord> records_;
};

std::shared_ptr<const Mix> referenceMix(std::vector<Term> terms, std::shared_ptr<TileCache> cache) {
    Distribution sum = combine(terms);
    const Peak peak = peakOf(sum);
    return std::make_shared<const Mix>(Mix{std::move(terms), std::move(sum), peak, std::move(cache)});
}

} // namespace

std::shared_ptr<const Mix> makeMix(std::vector<Term> terms) {
    return referenceMix(std::move(terms), std::make_shared<TileCache>());
}

std::shared_ptr<const Mix> makeMix(PixelState pixels, float weight) {
    const SharedDistribution fullOn = pixels.array->fullOn();
    const Window lit = pixels.mean > 0.0 && weight > 0.0F ? fullOn->lit() : Window{};
    Distribution sum(fullOn->sharedGrid(), lit,
                     pixels.array->lightOn(lit, pixels.image(), pixels.mean, weight));
    BlockBounds blocks(sum);
    const Peak peak = blocks.peakOf(sum);
    return std::make_shared<const Mix>(Mix{.terms = {{pixels.first, weight, fullOn}},
                                           .sum = std::move(sum),
                                           .peak = peak,
                                           .pixels = std::move(pixels),
                                           .blocks = std::move(blocks)});
}

std::optional<std::size_t> changesFrom(const Mix& mix, std::span<const Term> terms) {
    if (!std::ranges::equal(mix.terms, terms, {}, &Term::distribution, &Term::distribution)) {
        return std::nullopt;
    }
    std::size_t changes = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        changes += terms[i].weight == mix.terms[i].weight ? 0 : 1;
    }
    return changes;
}

std::shared_ptr<const Mix> remix(const Mix& earlier, std::vector<Term> terms) {
    if (earlier.pixels) {
        return makeMix(*earlier.pixels, terms.front().weight);
    }
    const SourceTiles* tiles = earlier.tiles->tilesFor(terms);
    if (!tiles) {
        return referenceMix(std::move(terms), earlier.tiles);
    }
    TiledSum sum(*tiles, terms);
    if (sum.isNear(earlier)) {
        sum.update(earlier);
    } else {
        sum.sumAll();
    }
    return std::make_shared<const Mix>(std::move(sum).finish(std::move(terms), earlier.tiles));
}

} // namespace beamwright
