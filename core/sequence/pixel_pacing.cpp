#include "core/sequence/pixel_pacing.h"

#include "core/lamp/levels_memo.h"
#include "core/sequence/pacing.h"
#include "core/simd/row_kernels.h"

#include <cmath>

namespace beamwright {
namespace {

rows::Pace paceOf(int bits, int holdTicks) {
    // Below 4 bits one code is more than a tick may add, so it waits for as many ticks as it is worth.
    const double code = levelStep(bits);
    return {.highestCode = highestCodeOf(bits),
            .rise = std::max(quantisedDown(steepestRise - 2e-7, bits), static_cast<float>(code)),
            .smallestRise = static_cast<float>(smallestRise),
            .waitAfterFall = static_cast<float>(holdTicks),
            .waitAfterRise = static_cast<float>(std::max(std::ceil(code / steepestRise - 1e-9) - 1.0, 0.0))};
}

} // namespace

void PixelPacing::pace(Side side, const LampModel& model, Levels& levels, const Headroom& headroom,
                       int holdTicks) {
    const Levels& before = levels_[side];
    const std::vector<PixelRun> runs = pixelRunsOf(model.design().lamps[side]);
    std::vector<Waits>& waits = waits_[side];
    waits.resize(levels.pageCount());
    std::vector<std::size_t> moving;
    for (std::size_t page = 0; page < before.pageCount() && !runs.empty(); ++page) {
        if (waits[page] != nullptr || !levels.sharesPage(before, page)) {
            moving.push_back(page);
        }
    }
    forPages(moving, [&](std::size_t page) {
        PageCopy copy(levels, page);
        std::vector<float> left = waits[page] ? *waits[page] : std::vector<float>(copy.levels().size());
        float longest = 0.0F;
        for (const PixelRun& run : runs) {
            if (const auto [start, count] = copy.partOf(run); count > 0) {
                const rows::Bearings bearings{&before.page(page)[start],
                                              &headroom.floor[side].page(page)[start],
                                              &headroom.ceiling[side].page(page)[start]};
                longest = std::max(longest, rows::keepPace(copy.levels().subspan(start, count), bearings,
                                                           &left[start], paceOf(run.module->bits, holdTicks)));
            }
        }
        waits[page] = longest > 0.0F ? std::make_shared<const std::vector<float>>(std::move(left)) : nullptr;
        levels.setPage(page, copy.levels(), {&levels, &before});
    });
}

DesignLevels PixelPacing::approach(const LampModel& model, DesignLevels wanted, const Headroom& headroom,
                                   int holdTicks) {
    for (const Side side : bothSides) {
        pace(side, model, wanted[side], headroom, holdTicks);
    }
    levels_ = wanted;
    return wanted;
}

void PixelPacing::follow(const DesignLevels& levels) {
    levels_ = levels;
    waits_ = {};
}

} // namespace beamwright
