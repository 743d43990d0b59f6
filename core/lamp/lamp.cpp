#include "core/lamp/lamp.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

template <typename SomeLamp>
auto& wiringIn(SomeLamp& lamp, std::size_t source) {
    const std::size_t index = moduleIndexOf(lamp, source);
    auto& module = lamp.modules[index];
    return module.pixels ? module.pixels->wiring : module.sources[source - firstSourceOf(lamp, index)].wiring;
}

std::vector<std::size_t> wiredByChannel(const Lamp& lamp) {
    std::vector<std::size_t> sources = wiredSources(lamp);
    std::ranges::stable_sort(sources, {}, [&](std::size_t source) { return wiringAt(lamp, source).channel; });
    return sources;
}

} // namespace

std::size_t sourceCount(const Module& module) {
    return module.pixels ? module.pixels->optics.raster.size() : module.sources.size();
}

std::size_t sourceCount(const Lamp& lamp) {
    return firstSourceOf(lamp, lamp.modules.size());
}

std::size_t firstSourceOf(const Lamp& lamp, std::size_t module) {
    std::size_t first = 0;
    for (std::size_t i = 0; i < module; ++i) {
        first += sourceCount(lamp.modules.at(i));
    }
    return first;
}

std::size_t pixelCount(const Lamp& lamp) {
    std::size_t count = 0;
    for (const Module& module : lamp.modules) {
        count += module.pixels ? sourceCount(module) : 0;
    }
    return count;
}

std::vector<ModuleRun> runsOf(const Lamp& lamp) {
    std::vector<ModuleRun> runs;
    std::size_t first = 0;
    for (const Module& module : lamp.modules) {
        runs.push_back({&module, runs.size(), first, sourceCount(module)});
        first += runs.back().count;
    }
    return runs;
}

std::vector<PixelRun> pixelRunsOf(const Lamp& lamp) {
    std::vector<PixelRun> runs;
    for (const ModuleRun& run : runsOf(lamp)) {
        if (const std::optional<Pixels>& pixels = run.module->pixels) {
            runs.push_back({run, &*pixels});
        }
    }
    return runs;
}

std::optional<PixelRun> pixelRunOf(const Lamp& lamp, std::size_t module) {
    const std::vector<PixelRun> runs = pixelRunsOf(lamp);
    const auto run = std::ranges::find(runs, module, &PixelRun::index);
    return run == runs.end() ? std::nullopt : std::optional(*run);
}

std::size_t moduleIndexOf(const Lamp& lamp, std::size_t source) {
    std::size_t end = 0;
    for (std::size_t i = 0; i < lamp.modules.size(); ++i) {
        end += sourceCount(lamp.modules[i]);
        if (source < end) {
            return i;
        }
    }
    throw std::out_of_range("the lamp has no such source");
}

const Module& moduleOf(const Lamp& lamp, std::size_t source) {
    return lamp.modules[moduleIndexOf(lamp, source)];
}

const Source& sourceAt(const Lamp& lamp, std::size_t source) {
    const std::size_t module = moduleIndexOf(lamp, source);
    return lamp.modules[module].sources.at(source - firstSourceOf(lamp, module));
}

std::string sourceName(const Lamp& lamp, std::size_t source) {
    const std::size_t index = moduleIndexOf(lamp, source);
    const Module& module = lamp.modules[index];
    const std::size_t own = source - firstSourceOf(lamp, index);
    if (!module.pixels) {
        return module.sources[own].name;
    }
    const std::size_t columns = module.pixels->optics.raster.columns;
    return fmt::format("column {}, row {}", own % columns + 1, own / columns + 1);
}

const Wiring& wiringAt(const Lamp& lamp, std::size_t source) {
    return wiringIn(lamp, source);
}

Wiring& wiringAt(Lamp& lamp, std::size_t source) {
    return wiringIn(lamp, source);
}

int channelOf(const Lamp& lamp, std::size_t source) {
    const std::size_t module = moduleIndexOf(lamp, source);
    const std::size_t after = lamp.modules[module].pixels ? source - firstSourceOf(lamp, module) : 0;
    return wiringAt(lamp, source).channel + static_cast<int>(after);
}

std::vector<std::size_t> wiredSources(const Lamp& lamp) {
    std::vector<std::size_t> sources;
    for (const ModuleRun& run : runsOf(lamp)) {
        for (std::size_t i = 0; i < (run.module->pixels ? 1 : run.count); ++i) {
            sources.push_back(run.first + i);
        }
    }
    return sources;
}

std::size_t channelCount(const Lamp& lamp, std::size_t source) {
    const Module& module = moduleOf(lamp, source);
    return module.pixels ? sourceCount(module) : 1;
}

std::vector<std::size_t> sourcesByChannel(const Lamp& lamp) {
    std::vector<std::size_t> sources;
    for (const std::size_t wired : wiredByChannel(lamp)) {
        for (std::size_t i = 0, count = channelCount(lamp, wired); i < count; ++i) {
            sources.push_back(wired + i);
        }
    }
    return sources;
}

std::optional<std::pair<std::size_t, std::size_t>> channelClash(const Lamp& lamp) {
    const std::vector<std::size_t> sources = wiredByChannel(lamp);
    const auto first = std::ranges::adjacent_find(sources, [&](std::size_t lower, std::size_t higher) {
        return channelOf(lamp, lower + channelCount(lamp, lower) - 1) >= channelOf(lamp, higher);
    });
    return first == sources.end() ? std::nullopt : std::optional(std::pair(first[0], first[1]));
}

} // namespace beamwright
