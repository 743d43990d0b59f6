#include "core/sequence/pixel_zones.h"

#include "core/lamp/levels_memo.h"
#include "core/lamp/power.h"
#include "core/simd/row_kernels.h"

#include <cmath>

namespace beamwright {
namespace {

/// The most that the pixels outside the core, and outside each ring, give to the image on the area.
constexpr std::array leaks{0.3, 0.03, 0.003, 0.0};

constexpr int dialBits = 12;

struct Holding {
    double mean = 0.0;
    double most = 0.0;
};

Holding holdingOf(const LampModel::Array& array, const Levels& range, const Window& pixels) {
    Holding holding;
    for (std::size_t row = pixels.row; row < pixels.row + pixels.rows; ++row) {
        const std::size_t first = array.run.sourceAt(pixels.column, row);
        range.visitRun(first, pixels.columns, [&](std::size_t offset, std::span<const float> part) {
            holding.mean += rows::dot(part, &array.pixels->shares()[first - array.run.first + offset]);
            holding.most = std::max<double>(holding.most, rows::rangeOf(part).most);
        });
    }
    return holding;
}

/// Where any of the zones begins or ends along one side, ascending.
template <typename Zone>
std::vector<std::size_t> edgesOf(const std::vector<Zone*>& zones, std::size_t Window::*first,
                                 std::size_t Window::*count) {
    std::vector<std::size_t> edges;
    for (const Zone* zone : zones) {
        edges.push_back(zone->pixels.*first);
        edges.push_back(zone->pixels.*first + zone->pixels.*count);
    }
    std::ranges::sort(edges);
    edges.erase(std::ranges::unique(edges).begin(), edges.end());
    return edges;
}

/// Pixels, and the most of their range that they get.
struct Cap {
    Window pixels;
    float share = 1.0F;
};

/// The shares of a run of pixels from `first` on.
void fillShares(std::span<const Cap> caps, std::size_t columns, std::size_t first, std::span<float> shares) {
    std::ranges::fill(shares, 1.0F);
    for (std::size_t row = first / columns; row * columns < first + shares.size(); ++row) {
        for (const Cap& cap : caps) {
            const std::size_t start = row * columns + cap.pixels.column;
            const std::size_t end = row - cap.pixels.row < cap.pixels.rows
                                        ? std::min(start + cap.pixels.columns, first + shares.size())
                                        : 0;
            for (std::size_t pixel = std::max(start, first); pixel < end; ++pixel) {
                float& share = shares[pixel - first];
                share = share < cap.share ? share : cap.share;
            }
        }
    }
}

} // namespace

PixelZones::PixelZones(GlareSurvey& survey, std::span<const Protection> protections, const Headroom& headroom)
    : model_(&survey.model()), headroom_(&headroom) {
    for (std::size_t array = 0; array < model_->arrays().size(); ++array) {
        const std::size_t open = zones_.size();
        zones_.push_back({.array = array, .pixels = model_->arrays()[array].run.raster().whole()});
        for (std::size_t i = 0; i < protections.size() && headroom.meanRanges[array] > 0.0; ++i) {
            addShadow(array, i, survey.siteOf(protections[i].patch).lit.samplesOf(array));
        }
        // A little is left for the rounding of these sums.
        const double shaded = (1.0 - 1e-4) * weigh(array, std::span(zones_).subspan(open + 1));
        zones_[open].mean = std::max(headroom.meanRanges[array] - shaded, 0.0);
    }
}

void PixelZones::addShadow(std::size_t array, std::size_t protection, const Window& samples) {
    PixelArray::Core within{.leak = 1.0};
    for (const double leak : leaks) {
        const PixelArray::Core core = model_->arrays()[array].pixels->coreOf(samples, leak);
        if (core.pixels != within.pixels) {
            zones_.push_back({array, protection, core.pixels, within.leak});
        }
        within = core;
    }
}

double PixelZones::weighCell(std::size_t array, const Window& cell, std::span<Zone* const> zones) const {
    std::vector<Zone*> owners; // The innermost of each area.
    double claims = 0.0;
    for (Zone* zone : zones) {
        if (common(zone->pixels, cell).size() > 0 &&
            (owners.empty() || owners.back()->protection != zone->protection)) {
            owners.push_back(zone);
            claims += std::sqrt(zone->leak);
        }
    }
    const LampModel::Array& own = model_->arrays()[array];
    const Holding holding = owners.empty() ? Holding{} : holdingOf(own, headroom_->range[own.side], cell);
    // The cell gets the least of their dials, which no weighted mean of them is under. That is most likely the
    // dial of the zone that lies closest around its area.
    for (Zone* zone : owners) {
        zone->mean += holding.mean * std::sqrt(zone->leak) / claims;
        zone->direct = std::max(zone->direct, zone->leak * holding.most);
    }
    return holding.mean;
}

double PixelZones::weigh(std::size_t array, std::span<Zone> shadows) const {
    std::vector<Zone*> all(shadows.size());
    std::ranges::transform(shadows, all.begin(), [](Zone& zone) { return &zone; });
    const std::vector<std::size_t> rows = edgesOf(all, &Window::row, &Window::rows);
    double mean = 0.0;
    for (std::size_t y = 1; y < rows.size(); ++y) {
        std::vector<Zone*> inBand = all;
        std::erase_if(inBand,
                      [&](const Zone* zone) { return rows[y - 1] - zone->pixels.row >= zone->pixels.rows; });
        const std::vector<std::size_t> columns = edgesOf(inBand, &Window::column, &Window::columns);
        for (std::size_t x = 1; x < columns.size(); ++x) {
            mean += weighCell(array,
                              {columns[x - 1], rows[y - 1], columns[x] - columns[x - 1], rows[y] - rows[y - 1]},
                              inBand);
        }
    }
    return mean;
}

std::vector<Dial> PixelZones::dials() const {
    std::vector<Dial> dials(zones_.size());
    std::ranges::transform(zones_, dials.begin(), [&](const Zone& zone) {
        return Dial{dialBits, zone.mean * model_->arrays()[zone.array].flux};
    });
    return dials;
}

std::vector<float> PixelZones::addedLight(std::size_t protection, std::size_t array, const Window& samples,
                                          std::span<const float> dials) const {
    double direct = 0.0;
    double mean = 0.0;
    for (std::size_t i = 0; i < zones_.size(); ++i) {
        if (zones_[i].array == array) {
            direct += zones_[i].protection == protection ? dials[i] * zones_[i].direct : 0.0;
            mean += dials[i] * zones_[i].mean;
        }
    }
    return model_->arrays()[array].pixels->evenLightOn(samples, direct, mean);
}

std::vector<double> PixelZones::luxByDial(std::size_t protection, const LitPatch& lit,
                                          const LitPatch::Point& point) const {
    std::vector<double> lux;
    double perDirect = 0.0;
    double perMean = 0.0;
    for (const Zone& zone : zones_) {
        if (!zone.protection) {
            perDirect = lit.evenLuxAt(point, zone.array, 1.0, 0.0);
            perMean = lit.evenLuxAt(point, zone.array, 0.0, 1.0);
        }
        lux.push_back(perMean * zone.mean + (zone.protection == protection ? perDirect * zone.direct : 0.0));
    }
    return lux;
}

std::vector<double> PixelZones::wattsByDial(Side side) const {
    std::vector<double> watts(zones_.size());
    std::ranges::transform(zones_, watts.begin(), [&](const Zone& zone) {
        const LampModel::Array& array = model_->arrays()[zone.array];
        return zone.protection || array.side != side
                   ? 0.0
                   : powerOf(array.run, headroom_->ceiling[side]) - powerOf(array.run, headroom_->floor[side]);
    });
    return watts;
}

void PixelZones::lower(std::size_t open, std::span<const float> dials, Levels& levels) const {
    const LampModel::Array& array = model_->arrays()[zones_[open].array];
    const PixelRun& run = array.run;
    const Levels& floor = headroom_->floor[array.side];
    std::vector<Cap> caps;
    std::vector<bool> touched(levels.pageCount());
    for (std::size_t i = open; i < zones_.size() && zones_[i].array == zones_[open].array; ++i) {
        const Window& pixels = zones_[i].pixels;
        if (dials[i] < 1.0F) {
            caps.push_back({pixels, dials[i]});
            const std::size_t last =
                run.sourceAt(pixels.column + pixels.columns - 1, pixels.row + pixels.rows - 1);
            for (std::size_t page = run.sourceAt(pixels.column, pixels.row) / Levels::pageSize;
                 page <= last / Levels::pageSize; ++page) {
                touched[page] = true;
            }
        }
    }
    std::vector<std::size_t> pages;
    for (std::size_t page = 0; page < touched.size(); ++page) {
        if (touched[page] && !levels.sharesPage(floor, page)) {
            pages.push_back(page);
        }
    }
    forPages(pages, [&](std::size_t page) {
        PageCopy copy(levels, page);
        const auto [start, count] = copy.partOf(run);
        std::array<float, Levels::pageSize> shares{};
        fillShares(caps, run.raster().columns, page * Levels::pageSize + start - run.first,
                   std::span(shares).first(count));
        rows::lowerToward(copy.levels().subspan(start, count), &floor.page(page)[start], shares.data(),
                          highestCodeOf(run.module->bits));
        levels.setPage(page, copy.levels(), {&levels, &floor});
    });
}

DesignLevels PixelZones::levelsAt(std::span<const float> dials) const {
    DesignLevels levels = headroom_->ceiling;
    for (std::size_t i = 0; i < zones_.size(); ++i) {
        if (!zones_[i].protection) {
            lower(i, dials, levels[model_->arrays()[zones_[i].array].side]);
        }
    }
    return levels;
}

} // namespace beamwright
