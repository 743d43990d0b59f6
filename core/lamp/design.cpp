#include "core/lamp/design.h"

#include "core/base/named_items.h"
#include "core/simd/row_kernels.h"

#include <algorithm>
#include <map>
#include <utility>

namespace beamwright {

DesignLevels uniformLevels(const Design& design, float level) {
    return {Levels(sourceCount(design.lamps.left), level), Levels(sourceCount(design.lamps.right), level)};
}

DesignLevels levelsOf(const Design& design, std::size_t function) {
    return function < design.functions.size() ? design.functions[function].levels : uniformLevels(design, 1.0F);
}

std::string functionNameOf(const Design& design, std::size_t function) {
    return function < design.functions.size() ? design.functions[function].name : "all at 100 %";
}

std::size_t storeLevels(Design& design, const std::string& function, const DesignLevels& levels,
                        LampChoice lamps) {
    const std::size_t index = indexOf(design.functions, function).value_or(design.functions.size());
    if (index == design.functions.size()) {
        design.functions.push_back({function, levels});
    }
    for (const Side side : sidesOf(lamps)) {
        design.functions[index].levels[side] = levels[side];
    }
    return index;
}

float effectiveLevel(const Design& design, const DesignLevels& levels, SourceId source) {
    const int bits = moduleOf(design.lamps[source.side], source.index).bits;
    return quantised(levels[source.side][source.index], bits);
}

Levels quantised(const Lamp& lamp, Levels levels) {
    std::vector<float> part;
    for (const ModuleRun& run : runsOf(lamp)) {
        for (std::size_t done = 0; run.module->bits > 0 && done < run.count; done += part.size()) {
            part.resize(std::min(run.count - done, Levels::pageSize));
            levels.read(run.first + done, part);
            rows::quantise(part, highestCodeOf(run.module->bits));
            levels.write(run.first + done, part);
        }
    }
    return levels;
}

bool hasPixels(const Design& design) {
    return pixelCount(design.lamps.left) + pixelCount(design.lamps.right) > 0;
}

bool isSynthetic(const Design& design) {
    return std::ranges::any_of(design.lamps.left.modules, &Module::synthetic) ||
           std::ranges::any_of(design.lamps.right.modules, &Module::synthetic);
}

bool hasSources(const Design& design) {
    return sourceCount(design.lamps.left) + sourceCount(design.lamps.right) > 0;
}

bool giveFreeChannels(Lamp& lamp, std::size_t module, int from) {
    std::map<int, int> taken; // From the last channel of each run to its first.
    std::vector<std::size_t> own;
    for (const std::size_t source : wiredSources(lamp)) {
        if (moduleIndexOf(lamp, source) == module) {
            own.push_back(source);
        } else {
            taken[channelOf(lamp, source + channelCount(lamp, source) - 1)] = channelOf(lamp, source);
        }
    }
    const auto assign = [&](std::size_t source) {
        const auto count = static_cast<int>(channelCount(lamp, source));
        for (auto run = taken.lower_bound(from); run != taken.end() && run->second < from + count; ++run) {
            from = run->first + 1;
        }
        wiringAt(lamp, source).channel = std::exchange(from, from + count);
    };
    std::ranges::for_each(own, assign);
    if (from - 1 > highestChannel) {
        from = 1;
        std::ranges::for_each(own, assign);
    }
    return from - 1 <= highestChannel;
}

void addModule(Design& design, LampChoice lamps, const Module& module) {
    for (const Side side : sidesOf(lamps)) {
        Lamp& lamp = design.lamps[side];
        const std::size_t before = sourceCount(lamp);
        lamp.modules.push_back(module);
        giveFreeChannels(lamp, lamp.modules.size() - 1, static_cast<int>(before) + 1);
        for (Function& function : design.functions) {
            std::vector<float> values = function.levels[side].values();
            values.resize(sourceCount(design.lamps[side]), 0.0F);
            function.levels[side] = Levels(values);
        }
    }
}

void removeModule(Design& design, Side side, std::size_t module) {
    Lamp& lamp = design.lamps[side];
    const auto first = static_cast<std::ptrdiff_t>(firstSourceOf(lamp, module));
    const auto end = static_cast<std::ptrdiff_t>(firstSourceOf(lamp, module + 1));
    lamp.modules.erase(lamp.modules.begin() + static_cast<std::ptrdiff_t>(module));
    for (Function& function : design.functions) {
        std::vector<float> values = function.levels[side].values();
        values.erase(values.begin() + first, values.begin() + end);
        function.levels[side] = Levels(values);
    }
}

void setSpacing(Design& design, Metres spacing) {
    const double middle = (design.lamps.left.position.y + design.lamps.right.position.y) / 2.0;
    const auto held = [](double y) { return std::clamp(y, positionBounds.least, positionBounds.most); };
    design.lamps.left.position.y = held(middle + spacing.value / 2.0);
    design.lamps.right.position.y = held(middle - spacing.value / 2.0);
}

} // namespace beamwright
