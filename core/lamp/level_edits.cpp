#include "core/lamp/level_edits.h"

#include "core/lamp/matrix_layout.h"

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

template <typename Change>
void changeEach(DesignLevels& levels, const Selection& selection, Change change) {
    for (const SourceId source : selection) {
        levels[source.side].set(source.index, change(levels[source.side][source.index], source));
    }
}

PerSide<LampLayout> layoutsOf(const Design& design) {
    return {layoutOf(design.lamps.left), layoutOf(design.lamps.right)};
}

} // namespace

Selection allSources(const Design& design, LampChoice lamps) {
    Selection all;
    for (const Side side : sidesOf(lamps)) {
        const std::size_t count = sourceCount(design.lamps[side]);
        for (std::size_t index = 0; index < count; ++index) {
            all.push_back({side, index});
        }
    }
    return all;
}

Selection differingSources(const DesignLevels& first, const DesignLevels& second) {
    Selection sources;
    for (const Side side : bothSides) {
        for (std::size_t page = 0; page < first[side].pageCount(); ++page) {
            const std::size_t count =
                first[side].sharesPage(second[side], page) ? 0 : first[side].page(page).size();
            for (std::size_t index = page * Levels::pageSize; index < page * Levels::pageSize + count;
                 ++index) {
                if (first[side][index] != second[side][index]) {
                    sources.push_back({side, index});
                }
            }
        }
    }
    return sources;
}

std::span<const SourceId> selectedIn(const Selection& selection, Side side, const ModuleRun& run) {
    return {std::ranges::lower_bound(selection, SourceId{side, run.first}),
            std::ranges::lower_bound(selection, SourceId{side, run.first + run.count})};
}

void setLevels(DesignLevels& levels, const Selection& selection, float level) {
    changeEach(levels, selection, [&](float /*before*/, SourceId /*source*/) { return level; });
}

void shiftLevels(DesignLevels& levels, const Selection& selection, float change) {
    changeEach(levels, selection, [&](float before, SourceId /*source*/) { return before + change; });
}

void scaleLevels(DesignLevels& levels, const Selection& selection, float factor) {
    changeEach(levels, selection, [&](float before, SourceId /*source*/) { return before * factor; });
}

void stepLevels(DesignLevels& levels, const Design& design, const Selection& selection, int steps) {
    changeEach(levels, selection, [&](float before, SourceId source) {
        const int bits = moduleOf(design.lamps[source.side], source.index).bits;
        const double after = quantised(before, bits) + steps * std::max(levelStep(bits), 0.01);
        return quantised(static_cast<float>(std::round(after * 1e6) / 1e6), bits);
    });
}

void rampLevels(DesignLevels& levels, const Design& design, const Selection& selection, float first,
                float last) {
    const PerSide<LampLayout> layouts = layoutsOf(design);
    for (const Side side : bothSides) {
        Selection own = selection;
        std::erase_if(own, [&](SourceId source) { return source.side != side; });
        if (own.empty()) {
            continue;
        }
        const auto cellOf = [&](SourceId source) { return layouts[side].cellOf(source.index); };
        const bool oneColumn = std::ranges::all_of(
            own, [&](SourceId source) { return cellOf(source).column == cellOf(own.front()).column; });
        const auto placeOf = [&](SourceId source) {
            return oneColumn ? cellOf(source).row : cellOf(source).column;
        };
        const int start = placeOf(std::ranges::min(own, {}, placeOf));
        const int length = std::max(placeOf(std::ranges::max(own, {}, placeOf)) - start, 1);
        changeEach(levels, own, [&](float /*before*/, SourceId source) {
            return std::lerp(first, last,
                             static_cast<float>(placeOf(source) - start) / static_cast<float>(length));
        });
    }
}

void mirrorLevels(DesignLevels& levels, const Design& design, const Selection& selection) {
    const PerSide<LampLayout> layouts = layoutsOf(design);
    const auto cellOf = [&](SourceId source) { return layouts[source.side].cellOf(source.index); };
    std::map<std::pair<Side, int>, Selection> rows;
    for (const SourceId source : selection) {
        rows[{source.side, cellOf(source).row}].push_back(source);
    }
    const DesignLevels before = levels;
    for (auto& [key, row] : rows) {
        std::ranges::sort(row, {}, [&](SourceId source) { return cellOf(source).column; });
        for (std::size_t i = 0; i < row.size(); ++i) {
            levels[key.first].set(row[i].index, before[key.first][row[row.size() - 1 - i].index]);
        }
    }
}

void soloLevels(DesignLevels& levels, const Selection& selection, LampChoice lamps) {
    const DesignLevels before = levels;
    const auto levelOf = [&](SourceId source) { return before[source.side][source.index]; };
    const bool dark = std::ranges::all_of(selection, [&](SourceId source) { return levelOf(source) == 0.0F; });
    for (const Side side : sidesOf(lamps)) {
        levels[side] = Levels(levels[side].size(), 0.0F);
    }
    changeEach(levels, selection,
               [&](float /*off*/, SourceId source) { return dark ? 1.0F : levelOf(source); });
}

void copyToOtherLamp(DesignLevels& levels, const Selection& selection, Side from) {
    Levels& other = levels[otherSide(from)];
    for (const SourceId source : selection) {
        if (source.side == from && source.index < other.size()) {
            other.set(source.index, levels[from][source.index]);
        }
    }
}

} // namespace beamwright
