#include "core/sequence/pixel_zones.h"

#include "core/lamp/levels_memo.h"
#include "core/lamp/power.h"
#include "core/simd/row_kernels.h"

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
        zones_.push_back({.array = array,
                          .pixels = model_->arrays()[array].run.raster().whole(),
                          .mean = headroom.meanRanges[array]});
        for (std::size_t i = 0; i < protections.size() && headroom.meanRanges[array] > 0.0; ++i) {
            addShadow(open, i, survey.siteOf(protections[i].patch).lit.samplesOf(array));
        }
    }
}

void PixelZones::addShadow(std::size_t open, std::size_t protection, const Window& samples) {
    const std::size_t index = zones_[open].array;
    const LampModel::Array& array = model_->arrays()[index];
    const Window whole = array.pixels->coreOf(samples, 0.0).pixels;
    const bool overlaps = std::any_of(&zones_[open] + 1, zones_.data() + zones_.size(), [&](const Zone& other) {
        return common(other.pixels, whole).size() > 0;
    });
    PixelArray::Core within{.leak = 1.0};
    double meanWithin = 0.0;
    for (const double leak : leaks) {
        const PixelArray::Core core = array.pixels->coreOf(samples, leak);
        if (core.pixels != within.pixels) {
            const Holding holding = holdingOf(array, headroom_->range[array.side], core.pixels);
            zones_.push_back({index, protection, core.pixels, within.leak * holding.most,
                              std::max(holding.mean - meanWithin, 0.0)});
            meanWithin = holding.mean;
        }
        within = core;
    }
    // No pixel may be taken from the open zone twice. The rest covers the rounding of these sums.
    zones_[open].mean = std::max(zones_[open].mean - (overlaps ? 0.0 : (1.0 - 1e-4) * meanWithin), 0.0);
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
