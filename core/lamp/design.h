#pragma once

#include "core/lamp/lamp.h"
#include "core/lamp/levels.h"
#include "core/lamp/side.h"

namespace beamwright {

using DesignLevels = PerSide<Levels>;

/// Named levels, such as `low` or `high`.
struct Function {
    std::string name;
    DesignLevels levels;

    bool operator==(const Function&) const = default;
};

/// A left and a right lamp, and their functions. Every function has a level for every source.
struct Design {
    std::string name;
    PerSide<Lamp> lamps{{.position = {0.0, 0.7, 0.65}}, {.position = {0.0, -0.7, 0.65}}};
    std::vector<Function> functions;

    bool operator==(const Design&) const = default;
};

[[nodiscard]] DesignLevels uniformLevels(const Design& design, float level);

/// The levels of a function or, where the design has no such function, 100 %.
[[nodiscard]] DesignLevels levelsOf(const Design& design, std::size_t function);

/// The name that goes with `levelsOf`.
[[nodiscard]] std::string functionNameOf(const Design& design, std::size_t function);

/// Gives the chosen lamps these levels in the function of that name. A new function gets them for both lamps.
/// Returns its index.
std::size_t storeLevels(Design& design, const std::string& function, const DesignLevels& levels,
                        LampChoice lamps);

/// The level that a source really runs at, after its module's quantisation.
[[nodiscard]] float effectiveLevel(const Design& design, const DesignLevels& levels, SourceId source);

/// Each level as its module quantises it.
[[nodiscard]] Levels quantised(const Lamp& lamp, Levels levels);

[[nodiscard]] bool hasPixels(const Design& design);
[[nodiscard]] bool isSynthetic(const Design& design);
[[nodiscard]] bool hasSources(const Design& design);

/// Gives a module's sources the lowest channels from `from` on that the lamp's other modules leave free, or
/// else from 1 on. Returns whether there were enough.
bool giveFreeChannels(Lamp& lamp, std::size_t module, int from);

/// Appends the module to the chosen lamps. Its sources are off in the functions that exist, and each gets the
/// channel of its own number, or the next that is free.
void addModule(Design& design, LampChoice lamps, const Module& module);

/// Takes the module, and its levels in every function, out of one lamp.
void removeModule(Design& design, Side side, std::size_t module);

/// Moves both lamps until they are `spacing` apart, about the point between them.
void setSpacing(Design& design, Metres spacing);

} // namespace beamwright
