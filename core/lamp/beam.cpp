#include "core/lamp/beam.h"

#include "core/lamp/power.h"

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

struct Group {
    Pose pose;
    double colourTemperature = 0.0;
    std::vector<Term> terms;
};

/// The lamp's segments at quantised levels, grouped by pose and colour.
std::vector<Group> groupsByPose(const Lamp& lamp, const Levels& levels) {
    std::vector<Group> groups;
    for (const ModuleRun& run : runsOf(lamp)) {
        const Module& module = *run.module;
        if (module.sources.empty()) {
            continue;
        }
        std::size_t index = run.first;
        const Pose pose = poseOf(module.offset, module.aim);
        auto group = std::ranges::find_if(groups, [&](const Group& known) {
            return known.pose == pose && known.colourTemperature == module.colourTemperature;
        });
        if (group == groups.end()) {
            group = groups.insert(group, {pose, module.colourTemperature, {}});
        }
        group->terms.reserve(group->terms.size() + run.count);
        for (const Source& source : module.sources) {
            const auto weight = static_cast<float>(levels[index] * lamp.transmission);
            group->terms.push_back({index++, weight, source.distribution});
        }
    }
    return groups;
}

/// Where each LED's file is cropped to a window of its own, a layer per grid would make every view and probe as
/// many times slower.
bool worthOneLayer(std::span<const SharedGrid> grids) {
    constexpr std::size_t mostLayers = 4;
    constexpr std::size_t mostSamples = 8'000'000;
    if (grids.size() <= mostLayers) {
        return false;
    }
    const SharedGrid common = commonGrid(grids);
    return common->h.size() * common->v.size() <= mostSamples;
}

/// A group per layer.
std::vector<Group> groupsOf(const Lamp& lamp, const Levels& levels) {
    std::vector<Group> layers;
    for (Group& group : groupsByPose(lamp, levels)) {
        const std::vector<SharedGrid> grids = gridsOf(group.terms);
        if (grids.size() == 1 || worthOneLayer(grids)) {
            layers.push_back(std::move(group));
            continue;
        }
        for (const SharedGrid& grid : grids) {
            layers.push_back({group.pose, group.colourTemperature, {}});
            std::ranges::copy_if(group.terms, std::back_inserter(layers.back().terms), [&](const Term& term) {
                return sameGrid(term.distribution->sharedGrid(), grid);
            });
        }
    }
    return layers;
}

/// Starts from the sum of the same sources that differs least, if any of the beams has one.
std::shared_ptr<const Mix> mixOf(std::vector<Term> terms, std::initializer_list<const Beam*> beams) {
    const Mix* nearest = nullptr;
    std::size_t fewest = terms.size() + 1;
    for (const Beam* beam : beams) {
        for (const Layer& layer : beam->layers) {
            const std::size_t changes = changesFrom(*layer.mix, terms).value_or(fewest);
            if (changes == 0 && layer.mix->terms == terms) {
                return layer.mix;
            }
            if (changes < fewest) {
                nearest = layer.mix.get();
                fewest = changes;
            }
        }
    }
    return nearest ? remix(*nearest, std::move(terms)) : makeMix(std::move(terms));
}

/// Takes the sum, or at least the array, from a layer of the beams that has it.
std::shared_ptr<const Mix> pixelMixOf(const PixelOptics& optics, PixelState pixels, float weight,
                                      std::initializer_list<const Beam*> beams) {
    for (const Beam* beam : beams) {
        for (const Layer& layer : beam->layers) {
            const std::optional<PixelState>& known = layer.mix->pixels;
            if (!known || known->array->optics() != optics) {
                continue;
            }
            if (known->first == pixels.first && layer.mix->terms.front().weight == weight &&
                known->levels.agreesWith(pixels.levels, pixels.first, optics.raster.size())) {
                return layer.mix;
            }
            pixels.array = known->array;
        }
    }
    pixels.array = pixels.array ? pixels.array : std::make_shared<const PixelArray>(optics);
    pixels.mean = pixels.array->meanOf(pixels.image());
    return makeMix(std::move(pixels), weight);
}

} // namespace

Lighting lightUp(const Design& design, const DesignLevels& levels, LampChoice lamps, const Lighting& earlier) {
    const DesignLevels allowed = withinPowerLimit(design, levels);
    Lighting lighting;
    for (const Side side : sidesOf(lamps)) {
        const Lamp& lamp = design.lamps[side];
        if (levels[side].size() != sourceCount(lamp)) {
            throw std::invalid_argument("the levels do not match the lamp's sources");
        }
        const Levels stepped = quantised(lamp, allowed[side]);
        const Pose mount = poseOf(lamp.position, lamp.aim);
        const auto addLayer = [&](const Pose& inLamp, double colour, const std::shared_ptr<const Mix>& mix) {
            const Pose inVehicle = nested(mount, inLamp);
            const Pose& turned = lamps == LampChoice::Both ? inVehicle : inLamp;
            lighting.inSpace.layers.push_back({side, inVehicle, mix, colour});
            lighting.overAngles.layers.push_back(
                {side, {.parentFromLocal = turned.parentFromLocal}, mix, colour});
        };
        for (Group& group : groupsOf(lamp, stepped)) {
            addLayer(group.pose, group.colourTemperature,
                     mixOf(std::move(group.terms), {&lighting.inSpace, &earlier.inSpace}));
        }
        for (const PixelRun& run : pixelRunsOf(lamp)) {
            addLayer(poseOf(run.module->offset, run.module->aim), run.module->colourTemperature,
                     pixelMixOf(run.optics(), {.levels = stepped, .first = run.first},
                                static_cast<float>(lamp.transmission), {&lighting.inSpace, &earlier.inSpace}));
        }
    }
    return lighting;
}

} // namespace beamwright
