#include "core/sequence/overview.h"

#include <cmath>

namespace beamwright {
namespace {

void addLines(std::vector<Overview::Line>& lines, Side side, const ModuleRun& run) {
    constexpr std::size_t mostPerRaster = 96;
    constexpr Degrees eyeHeight{0.3};
    std::size_t first = run.first;
    std::size_t count = run.count;
    std::size_t parts = count;
    if (const std::optional<Pixels>& pixels = run.module->pixels) {
        const Raster& raster = pixels->optics.raster;
        const double row = raster.placeOf({{}, {eyeHeight.value - run.module->aim.v.value}}).y;
        first += raster.columns *
                 static_cast<std::size_t>(std::clamp(row, 0.0, static_cast<double>(raster.rows - 1)));
        count = raster.columns;
        parts = std::min(count, mostPerRaster);
    }
    for (std::size_t part = 0; part < parts; ++part) {
        lines.push_back(
            {{side, first + part * count / parts}, (part + 1) * count / parts - part * count / parts});
    }
}

} // namespace

Overview::Overview(std::size_t tickCount, const Design& design)
    : total(tickCount), ticksPerColumn(tickCount / mostColumns + 1) {
    for (const Side side : bothSides) {
        for (const ModuleRun& run : runsOf(design.lamps[side])) {
            addLines(lines, side, run);
        }
    }
}

void Overview::add(const Moment& moment) {
    const std::size_t tick = moment.situation.tick;
    const std::size_t column = tick / ticksPerColumn;
    tally.add(moment);
    levels.resize((column + 1) * lines.size(), 255);
    std::size_t index = column * lines.size();
    for (const auto& [first, count] : lines) {
        for (std::size_t source = first.index; source < first.index + count; ++source) {
            const float level = moment.levels[first.side][source];
            levels[index] = std::min(levels[index], static_cast<std::uint8_t>(std::lround(255.0F * level)));
        }
        ++index;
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
