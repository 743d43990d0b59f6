#include "core/lamp/levels_memo.h"

#include "core/base/parallel.h"
#include "core/simd/row_kernels.h"

#include <numeric>

namespace beamwright {

PageCopy::PageCopy(const Levels& levels, std::size_t page)
    : first_(page * Levels::pageSize), size_(levels.page(page).size()) {
    std::ranges::copy(levels.page(page), room_.begin());
}

std::pair<std::size_t, std::size_t> PageCopy::partOf(const ModuleRun& run) const {
    const std::size_t from = std::clamp(run.first, first_, first_ + size_);
    return {from - first_, std::clamp(run.first + run.count, first_, first_ + size_) - from};
}

void forPages(std::span<const std::size_t> pages, const std::function<void(std::size_t)>& work) {
    constexpr std::size_t pagesPerThread = 48;
    inParallel(pages.size(), pagesPerThread, [&](std::size_t first, std::size_t end) {
        std::ranges::for_each(pages.subspan(first, end - first), std::cref(work));
    });
}

const DesignLevels& LevelsMemo::of(const DesignLevels& first, const DesignLevels& second, const Rule& rule) {
    for (const Side side : bothSides) {
        std::vector<std::size_t> changed;
        for (std::size_t page = 0; page < first[side].pageCount(); ++page) {
            if (!first[side].sharesPage(first_[side], page) || !second[side].sharesPage(second_[side], page)) {
                changed.push_back(page);
            }
        }
        if (changed.empty()) {
            continue;
        }
        Levels& result = result_[side];
        if (result.size() != first[side].size()) {
            result = first[side];
        }
        forPages(changed, [&](std::size_t page) {
            PageCopy copy(first[side], page);
            rule(side, copy, second[side].page(page));
            result.setPage(page, copy.levels(), {&first[side], &second[side], &result});
        });
        first_[side] = first[side];
        second_[side] = second[side];
    }
    return result_;
}

const DesignLevels& LevelsMemo::lowerOf(const DesignLevels& first, const DesignLevels& second) {
    return of(first, second, [](Side /*side*/, PageCopy& page, std::span<const float> other) {
        const std::span<float> levels = page.levels();
        std::ranges::transform(levels, other, levels.begin(), [](float a, float b) { return a < b ? a : b; });
    });
}

const DesignLevels& LevelsMemo::higherOf(const DesignLevels& first, const DesignLevels& second) {
    return of(first, second, [](Side /*side*/, PageCopy& page, std::span<const float> other) {
        const std::span<float> levels = page.levels();
        std::ranges::transform(levels, other, levels.begin(), [](float a, float b) { return a > b ? a : b; });
    });
}

const DesignLevels& LevelsMemo::excessOf(const DesignLevels& first, const DesignLevels& second) {
    return of(first, second, [](Side /*side*/, PageCopy& page, std::span<const float> other) {
        const std::span<float> levels = page.levels();
        std::ranges::transform(levels, other, levels.begin(),
                               [](float a, float b) { return a - (a < b ? a : b); });
    });
}

const DesignLevels& LevelsMemo::quantisedOf(const Design& design, const DesignLevels& levels) {
    const PerSide<std::vector<ModuleRun>> runs{runsOf(design.lamps.left), runsOf(design.lamps.right)};
    return of(levels, levels, [&](Side side, PageCopy& page, std::span<const float> /*other*/) {
        for (const ModuleRun& run : runs[side]) {
            const auto [start, count] = page.partOf(run);
            rows::quantise(page.levels().subspan(start, count), highestCodeOf(run.module->bits));
        }
    });
}

double SumMemo::of(const Levels& levels, const std::function<double(std::size_t)>& onPage) {
    std::vector<std::size_t> changed;
    for (std::size_t page = 0; page < levels.pageCount(); ++page) {
        if (!levels.sharesPage(levels_, page)) {
            changed.push_back(page);
        }
    }
    if (!changed.empty()) {
        parts_.resize(levels.pageCount());
        forPages(changed, [&](std::size_t page) { parts_[page] = onPage(page); });
        levels_ = levels;
    }
    return std::accumulate(parts_.begin(), parts_.end(), 0.0);
}

} // namespace beamwright
