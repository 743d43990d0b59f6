#include "core/sequence/overview.h"

#include <cmath>

namespace beamwright {

void Overview::add(const Moment& moment) {
    const std::size_t tick = moment.situation.tick;
    const std::size_t column = tick / ticksPerColumn;
    tally.add(moment);
    sources = moment.levels.left.size() + moment.levels.right.size();
    levels.resize((column + 1) * sources, 255);
    std::size_t index = column * sources;
    for (const Side side : bothSides) {
        for (const float level : moment.levels[side].values()) {
            levels[index] = std::min(levels[index], static_cast<std::uint8_t>(std::lround(255.0F * level)));
            ++index;
        }
    }
    const auto severity = [](const Reading& reading) {
        return std::tuple(reading.overLimit, reading.lowBeamOver, reading.peak.value / reading.limit.value);
    };
    for (const Exposure& exposure : moment.exposures) {
        const Reading reading{tick, exposure.peak, exposure.limit, exposure.lowBeamOver, exposure.overLimit};
        std::vector<Reading>& own = readings[exposure.id];
        if (own.empty() || own.back().tick / ticksPerColumn != column) {
            own.push_back(reading);
        } else if (severity(reading) > severity(own.back())) {
            own.back() = reading;
        }
    }
}

std::optional<std::size_t> Overview::nextExcess(std::size_t tick) const {
    std::vector<std::size_t> starts;
    for (const auto& [id, own] : readings) {
        std::pair<bool, bool> before;
        for (const Reading& reading : own) {
            const std::pair now(reading.overLimit, reading.lowBeamOver);
            if ((now.first && !before.first) || (now.second && !before.second)) {
                starts.push_back(reading.tick);
            }
            before = now;
        }
    }
    if (starts.empty()) {
        return std::nullopt;
    }
    return std::ranges::min(starts, {}, [&](std::size_t start) { return std::pair(start <= tick, start); });
}

} // namespace beamwright
