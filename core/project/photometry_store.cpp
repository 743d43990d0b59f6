#include "core/project/photometry_store.h"

#include "core/formats/imported.h"
#include "core/formats/written_axis.h"
#include "core/photometry/grid_pool.h"
#include "core/project/stored_entries.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>
#include <cstring>

namespace beamwright {
namespace {

static_assert(std::endian::native == std::endian::little && std::numeric_limits<float>::is_iec559,
              "samples are stored as they lie in memory");

std::string entryName(std::size_t number) {
    return fmt::format("photometry/{}.f32", number);
}

Axis readAxis(const JsonNode& node, Bounds bounds) {
    std::vector<double> degrees = node.numbers(bounds);
    if (degrees.size() < 2 || std::ranges::adjacent_find(degrees, std::greater_equal<>()) != degrees.end()) {
        node.expected("two or more ascending angles");
    }
    return Axis(std::move(degrees));
}

Window readWindow(const JsonNode& node, const Grid& grid) {
    const auto items = node.items(4);
    const std::size_t column = items[0].wholeNumber(grid.h.size());
    const std::size_t row = items[1].wholeNumber(grid.v.size());
    return {column, row, items[2].wholeNumber(grid.h.size() - column),
            items[3].wholeNumber(grid.v.size() - row)};
}

std::vector<float> samplesIn(const std::string& bytes, const Window& lit, const JsonNode& file) {
    if (bytes.size() != lit.size() * sizeof(float)) {
        file.refuse(fmt::format("expected {} bytes in {}, but found {}.", lit.size() * sizeof(float),
                                file.text(), bytes.size()));
    }
    std::vector<float> samples(lit.size());
    if (!samples.empty()) {
        std::memcpy(samples.data(), bytes.data(), bytes.size());
    }
    const auto valid = [](float sample) { return sample >= 0.0F && sample <= static_cast<float>(mostCandela); };
    if (const auto bad = std::ranges::find_if_not(samples, valid); bad != samples.end()) {
        file.refuse(fmt::format("expected intensities in {}, but found {}.", file.text(), *bad));
    }
    return samples;
}

} // namespace

std::size_t PhotometryStore::add(const SharedDistribution& distribution) {
    const auto [entry, fresh] = numbers_.emplace(distribution.get(), distributions_.size());
    if (fresh) {
        distributions_.push_back(distribution);
    }
    return entry->second;
}

void PhotometryStore::describe(Json& root) const {
    GridPool grids;
    Json& photometry = root["photometry"] = Json::array();
    for (const SharedDistribution& distribution : distributions_) {
        const Window& lit = distribution->lit();
        photometry.push_back({{"file", entryName(photometry.size())},
                              {"grid", grids.numberOf(distribution->sharedGrid())},
                              {"window", {lit.column, lit.row, lit.columns, lit.rows}}});
    }
    Json& described = root["grids"] = Json::array();
    for (const SharedGrid& grid : grids.grids()) {
        described.push_back({{"h_deg", grid->h.degrees()}, {"v_deg", grid->v.degrees()}});
    }
}

std::vector<ZipEntry> PhotometryStore::entries() const {
    std::vector<ZipEntry> all;
    all.reserve(distributions_.size());
    for (const SharedDistribution& distribution : distributions_) {
        all.push_back({entryName(all.size()), std::as_bytes(distribution->litSamples())});
    }
    return all;
}

Result<std::vector<SharedDistribution>> readPhotometryStore(const JsonNode& root, const ZipReader& archive,
                                                            const Progress& progress) {
    std::vector<SharedGrid> grids;
    for (const JsonNode& node : root["grids"].items()) {
        grids.push_back(
            makeGrid(readAxis(node["h_deg"], horizontalBounds), readAxis(node["v_deg"], verticalBounds)));
        const Grid& grid = *grids.back();
        if (const Status fits =
                checkGridSize({}, 0, static_cast<double>(grid.h.size()), static_cast<double>(grid.v.size()));
            !fits) {
            node.refuse(fits.error().cause);
        }
    }
    const std::vector<JsonNode> nodes = root["photometry"].items();
    requireOwnEntries(nodes, {"file"});
    std::vector<SharedDistribution> distributions;
    for (const JsonNode& node : nodes) {
        const SharedGrid& grid = grids[node["grid"].indexInto(grids.size(), "grids")];
        const Window lit = readWindow(node["window"], *grid);
        const auto bytes = archive.read(node["file"].text(), lit.size() * sizeof(float));
        if (!bytes) {
            return fail(bytes.error());
        }
        distributions.push_back(
            std::make_shared<const Distribution>(grid, lit, samplesIn(*bytes, lit, node["file"])));
        if (progress && !progress(distributions.size(), nodes.size())) {
            return fail("Opening was cancelled.");
        }
    }
    return distributions;
}

} // namespace beamwright
