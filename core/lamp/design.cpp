#include "core/lamp/design.h"

#include "core/base/named_items.h"

#include <algorithm>
#include <set>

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

bool isSynthetic(const Design& design) {
    return std::ranges::any_of(design.lamps.left.modules, &Module::synthetic) ||
           std::ranges::any_of(design.lamps.right.modules, &Module::synthetic);
}

bool hasSources(const Design& design) {
    return sourceCount(design.lamps.left) + sourceCount(design.lamps.right) > 0;
}

void addModule(Design& design, LampChoice lamps, const Module& module) {
    for (const Side side : sidesOf(lamps)) {
        Lamp& lamp = design.lamps[side];
        std::set<int> taken;
        for (std::size_t source = 0; source < sourceCount(lamp); ++source) {
            taken.insert(sourceAt(lamp, source).wiring.channel);
        }
        int channel = static_cast<int>(sourceCount(lamp));
        for (Source& source : lamp.modules.emplace_back(module).sources) {
            while (taken.contains(++channel)) {
            }
            source.wiring.channel = channel;
        }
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
