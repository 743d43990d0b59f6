#include "core/lamp/beam.h"

#include "core/lamp/power.h"

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

struct Group {
    Pose pose;
    std::vector<Term> terms;
};

/// The lamp's sources, grouped by pose.
std::vector<Group> groupsByPose(const Lamp& lamp, const Levels& levels) {
    if (levels.size() != sourceCount(lamp)) {
        throw std::invalid_argument("the levels do not match the lamp's sources");
    }
    std::vector<Group> groups;
    std::size_t index = 0;
    for (const Module& module : lamp.modules) {
        const Pose pose = poseOf(module.offset, module.aim);
        auto group = std::ranges::find(groups, pose, &Group::pose);
        if (group == groups.end()) {
            group = groups.insert(group, {pose, {}});
        }
        for (const Source& source : module.sources) {
            const auto weight = static_cast<float>(quantised(levels[index], module.bits) * lamp.transmission);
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
            layers.push_back({group.pose, {}});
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

} // namespace

Lighting lightUp(const Design& design, const DesignLevels& levels, LampChoice lamps, const Lighting& earlier) {
    const DesignLevels allowed = withinPowerLimit(design, levels);
    Lighting lighting;
    for (const Side side : sidesOf(lamps)) {
        const Lamp& lamp = design.lamps[side];
        const Pose mount = poseOf(lamp.position, lamp.aim);
        for (Group& group : groupsOf(lamp, allowed[side])) {
            const auto mix = mixOf(std::move(group.terms), {&lighting.inSpace, &earlier.inSpace});
            const Pose inVehicle = nested(mount, group.pose);
            const Pose& turned = lamps == LampChoice::Both ? inVehicle : group.pose;
            lighting.inSpace.layers.push_back({side, inVehicle, mix});
            lighting.overAngles.layers.push_back({side, {.parentFromLocal = turned.parentFromLocal}, mix});
        }
    }
    return lighting;
}

} // namespace beamwright
