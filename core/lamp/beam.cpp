#include "core/lamp/beam.h"

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

struct Group {
    Pose pose;
    std::vector<Term> terms;
};

/// The lamp's sources, grouped by grid and pose.
std::vector<Group> groupsOf(const Lamp& lamp, const Levels& levels) {
    if (levels.size() != sourceCount(lamp)) {
        throw std::invalid_argument("the levels do not match the lamp's sources");
    }
    std::vector<Group> groups;
    std::size_t index = 0;
    for (const Module& module : lamp.modules) {
        const Pose pose = poseOf(module.offset, module.aim);
        for (const Source& source : module.sources) {
            auto group = std::ranges::find_if(groups, [&](const Group& known) {
                return known.pose == pose && sameGrid(known.terms.front().distribution->sharedGrid(),
                                                      source.distribution->sharedGrid());
            });
            if (group == groups.end()) {
                group = groups.insert(group, {pose, {}});
            }
            const auto weight = static_cast<float>(quantised(levels[index], module.bits) * lamp.transmission);
            group->terms.push_back({index++, weight, source.distribution});
        }
    }
    return groups;
}

std::shared_ptr<const Mix> findMix(const Beam& beam, const std::vector<Term>& terms) {
    const auto found =
        std::ranges::find_if(beam.layers, [&](const Layer& layer) { return layer.mix->terms == terms; });
    return found == beam.layers.end() ? nullptr : found->mix;
}

std::shared_ptr<const Mix> makeMix(std::vector<Term> terms) {
    Distribution sum = combine(terms);
    const Peak peak = peakOf(sum);
    return std::make_shared<const Mix>(Mix{std::move(terms), std::move(sum), peak});
}

} // namespace

Lighting lightUp(const Design& design, const DesignLevels& levels, LampChoice lamps, const Lighting& earlier) {
    Lighting lighting;
    for (const Side side : sidesOf(lamps)) {
        const Lamp& lamp = design.lamps[side];
        const Pose mount = poseOf(lamp.position, lamp.aim);
        for (Group& group : groupsOf(lamp, levels[side])) {
            std::shared_ptr<const Mix> mix = findMix(lighting.inSpace, group.terms);
            mix = mix ? mix : findMix(earlier.inSpace, group.terms);
            mix = mix ? mix : makeMix(std::move(group.terms));

            const Pose inVehicle = nested(mount, group.pose);
            const Pose& turned = lamps == LampChoice::Both ? inVehicle : group.pose;
            lighting.inSpace.layers.push_back({side, inVehicle, mix});
            lighting.overAngles.layers.push_back({side, {.parentFromLocal = turned.parentFromLocal}, mix});
        }
    }
    return lighting;
}

} // namespace beamwright
