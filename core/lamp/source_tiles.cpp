#include "core/lamp/source_tiles.h"

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

std::size_t tilesOver(std::size_t samples, std::size_t perTile) {
    return (samples + perTile - 1) / perTile;
}

SampleTile tileAt(const Distribution& light, std::size_t column, std::size_t row) {
    const Window& lit = light.lit();
    const Window part = common(lit, {column, row, SampleTile::columns, SampleTile::rows});
    SampleTile tile;
    for (std::size_t y = part.row; y < part.row + part.rows; ++y) {
        std::ranges::copy(light.litRow(y - lit.row).subspan(part.column - lit.column, part.columns),
                          &tile.samples.at((y - row) * SampleTile::columns + part.column - column));
    }
    return tile;
}

std::vector<SourceTiles::Entry> litPlacesOf(const Distribution& light, std::size_t across) {
    const Window& lit = light.lit();
    std::vector<SourceTiles::Entry> entries;
    for (std::size_t y = lit.row / SampleTile::rows; y < tilesOver(lit.row + lit.rows, SampleTile::rows); ++y) {
        for (std::size_t x = lit.column / SampleTile::columns;
             x < tilesOver(lit.column + lit.columns, SampleTile::columns); ++x) {
            if (tileAt(light, x * SampleTile::columns, y * SampleTile::rows).samples != SampleTile().samples) {
                entries.push_back({static_cast<std::uint32_t>(y * across + x)});
            }
        }
    }
    return entries;
}

} // namespace

SourceTiles::SourceTiles(std::span<const Term> terms)
    : across_(tilesOver(terms.front().distribution->grid().h.size(), SampleTile::columns)),
      firstAt_(across_ * tilesOver(terms.front().distribution->grid().v.size(), SampleTile::rows) + 1) {
    for (const Term& term : terms) {
        for (Entry& entry : entries_.emplace_back(litPlacesOf(*term.distribution, across_))) {
            entry.index = firstAt_[entry.place + 1]++;
        }
    }
    // Where many sources meet, dark tiles fill the last turn of the banks. Each source's tiles then lie at even
    // steps, which the processor foresees when that source alone changes.
    for (std::uint32_t& count : firstAt_) {
        const auto filled = static_cast<std::uint32_t>(tilesOver(count, TileBanks::count) * TileBanks::count);
        count = count < 8 * TileBanks::count ? count : filled;
    }
    std::partial_sum(firstAt_.begin(), firstAt_.end(), firstAt_.begin());
    tiles_.resize(tilesOver(firstAt_.back(), TileBanks::count) * TileBanks::count);
    terms_.resize(firstAt_.back());
    for (std::uint32_t term = 0; term < terms.size(); ++term) {
        for (auto& [place, index] : entries_[term]) {
            index += firstAt_[place];
            tiles_[banks().slotOf(index)] =
                tileAt(*terms[term].distribution, place % across_ * SampleTile::columns,
                       place / across_ * SampleTile::rows);
            terms_[index] = term;
        }
    }
}

const SourceTiles* TileCache::tilesFor(std::span<const Term> terms) {
    if (!asked_.exchange(true)) {
        return nullptr;
    }
    std::call_once(cut_, [&] {
        // Tiles are a second copy of the samples.
        constexpr std::size_t mostSamples = 250'000'000;
        std::size_t samples = 0;
        for (const Term& term : terms) {
            samples += term.distribution->lit().size();
        }
        if (terms.size() > 1 && samples <= mostSamples && gridsOf(terms).size() == 1) {
            tiles_.emplace(terms);
        }
    });
    return tiles_ ? &*tiles_ : nullptr;
}

} // namespace beamwright
