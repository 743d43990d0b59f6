#include "core/lamp/pixel_module.h"

#include "core/base/limits.h"
#include "core/lamp/combiner.h"

#include <fmt/core.h>
#include <glm/common.hpp>

namespace beamwright {
namespace {

/// Moves a pixel module's channels if they meet others.
Status makeRoom(Lamp& lamp, std::size_t module) {
    if (pixelCount(lamp) > limits::pixelsPerLamp) {
        return fail(fmt::format("a lamp may have {} pixels, and this one would have {}.", limits::pixelsPerLamp,
                                pixelCount(lamp)));
    }
    if (channelClash(lamp) && !giveFreeChannels(lamp, module, channelOf(lamp, firstSourceOf(lamp, module)))) {
        return fail(fmt::format("the lamp's wiring leaves no {} channels in a row for the pixels.",
                                sourceCount(lamp.modules[module])));
    }
    return {};
}

Levels onRaster(const Levels& levels, const PixelRun& old, const Raster& raster) {
    const std::vector<float> before = levels.values();
    std::vector<float> after(before.data(), &before[old.first]);
    const glm::dvec2 last(old.raster().columns - 1, old.raster().rows - 1);
    for (std::size_t pixel = 0; pixel < raster.size(); ++pixel) {
        const glm::dvec2 place =
            glm::clamp(old.raster().placeOf(raster.directionAt(raster.centreOf(pixel))), glm::dvec2(0.0), last);
        after.push_back(
            before[old.sourceAt(static_cast<std::size_t>(place.x), static_cast<std::size_t>(place.y))]);
    }
    std::ranges::copy(std::span(before).subspan(old.first + old.count), std::back_inserter(after));
    return Levels(after);
}

} // namespace

SharedDistribution fullOnOf(const Module& imported) {
    std::vector<Term> terms;
    terms.reserve(imported.sources.size());
    for (const Source& source : imported.sources) {
        terms.push_back({terms.size(), 1.0F, source.distribution});
    }
    return terms.size() == 1 ? terms.front().distribution
                             : std::make_shared<const Distribution>(combine(terms));
}

Module asPixelModule(Module imported, const PixelOptics& optics) {
    imported.pixels = Pixels{optics};
    imported.sources.clear();
    imported.bits = usualPixelBits;
    return imported;
}

Status checkRoomFor(const Design& design, LampChoice lamps, const Module& module) {
    Status room = module.pixels ? checkOptics(module.pixels->optics) : Status();
    for (const Side side : sidesOf(lamps)) {
        if (room && module.pixels) {
            Lamp lamp = design.lamps[side];
            lamp.modules.push_back(module);
            room = makeRoom(lamp, lamp.modules.size() - 1);
        }
    }
    return room;
}

Status setPixelOptics(Design& design, Side side, std::size_t module, const PixelOptics& optics) {
    Lamp& lamp = design.lamps[side];
    const std::optional<PixelRun> old = pixelRunOf(lamp, module);
    if (!old) {
        return fail(fmt::format("module {} of the {} lamp has no pixels.", module + 1, sideNames.of(side)));
    }
    Lamp changed = lamp;
    changed.modules[module].pixels = Pixels{optics, old->pixels->wiring};
    if (Status sound = checkOptics(optics).and_then([&] { return makeRoom(changed, module); }); !sound) {
        return sound;
    }
    for (Function& function : design.functions) {
        if (optics.raster != old->raster()) {
            function.levels[side] = onRaster(function.levels[side], *old, optics.raster);
        }
    }
    lamp = std::move(changed);
    return {};
}

} // namespace beamwright
