#include "core/lamp/lamp.h"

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

} // namespace beamwright
