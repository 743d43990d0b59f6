#include "core/lamp/lamp.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace beamwright {

std::size_t sourceCount(const Module& module) {
    return module.sources.size();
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
    return lamp.modules[module].sources[source - firstSourceOf(lamp, module)];
}

Wiring& wiringAt(Lamp& lamp, std::size_t source) {
    const std::size_t module = moduleIndexOf(lamp, source);
    return lamp.modules[module].sources[source - firstSourceOf(lamp, module)].wiring;
}

std::vector<std::size_t> sourcesByChannel(const Lamp& lamp) {
    std::vector<std::size_t> sources(sourceCount(lamp));
    std::iota(sources.begin(), sources.end(), 0);
    std::ranges::stable_sort(sources, {},
                             [&](std::size_t source) { return sourceAt(lamp, source).wiring.channel; });
    return sources;
}

std::optional<std::pair<std::size_t, std::size_t>> channelClash(const Lamp& lamp) {
    const std::vector<std::size_t> sources = sourcesByChannel(lamp);
    const auto first = std::ranges::adjacent_find(
        sources, {}, [&](std::size_t source) { return sourceAt(lamp, source).wiring.channel; });
    return first == sources.end() ? std::nullopt : std::optional(std::pair(first[0], first[1]));
}

} // namespace beamwright
