#include "core/sequence/lamp_model.h"

#include "core/photometry/footprint.h"

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

bool overlap(Bounds first, Bounds second, double margin) {
    return first.least <= second.most + margin && second.least <= first.most + margin;
}

} // namespace

LampModel::LampModel(Design design) : design_(std::move(design)), leftCount_(sourceCount(design_.lamps.left)) {
    for (const Side side : bothSides) {
        for (std::size_t module = 0; module < design_.lamps[side].modules.size(); ++module) {
            addModule(side, module);
        }
    }
    // The two lamps usually share their photometry.
    std::map<const Distribution*, std::pair<Lumens, std::optional<Extent>>> known;
    for (Emitter& emitter : emitters_) {
        const Distribution& light = *emitter.source->distribution;
        const auto [figures, fresh] = known.try_emplace(&light);
        if (fresh) {
            figures->second = {fluxOf(light), halfPeakExtent(light)};
        }
        emitter.flux = figures->second.first.value * mounts_[emitter.mount].transmission;
        emitter.footprint = figures->second.second;
    }
}

void LampModel::addModule(Side side, std::size_t index) {
    const Lamp& lamp = design_.lamps[side];
    const Module& module = lamp.modules[index];
    const Pose pose = poseOf(module.offset, module.aim);
    const auto mount = static_cast<std::size_t>(
        std::ranges::find_if(mounts_,
                             [&](const Mount& other) { return other.side == side && other.inLamp == pose; }) -
        mounts_.begin());
    if (mount == mounts_.size()) {
        mounts_.push_back({side, pose, lamp.transmission});
    }
    std::size_t number = firstSourceOf(lamp, index);
    for (const Source& source : module.sources) {
        const SharedGrid& grid = source.distribution->sharedGrid();
        auto sheet = std::ranges::find_if(
            sheets_, [&](const Sheet& other) { return other.mount == mount && sameGrid(other.grid, grid); });
        if (sheet == sheets_.end()) {
            sheet = sheets_.insert(sheet, {mount, grid, {}});
        }
        sheet->emitters.push_back(emitters_.size());
        emitters_.push_back({{side, number++}, &source, index, mount, module.bits});
    }
}

std::vector<Pose> LampModel::posesAt(Degrees tilt) const {
    std::vector<Pose> poses;
    for (const Mount& mount : mounts_) {
        const Lamp& lamp = design_.lamps[mount.side];
        const Aim aim{lamp.aim.h, {lamp.aim.v.value + tilt.value}, lamp.aim.roll};
        poses.push_back(nested(poseOf(lamp.position, aim), mount.inLamp));
    }
    return poses;
}

std::vector<std::size_t> LampModel::pointingAt(std::span<const Pose> poses, const Patch& patch,
                                               Degrees margin) const {
    std::vector<std::optional<Extent>> seen(poses.size());
    for (std::size_t mount = 0; mount < poses.size(); ++mount) {
        for (const glm::dvec3& corner : cornersOf(patch)) {
            seen[mount] =
                including(seen[mount], directionOf(poses[mount].toLocal(corner - poses[mount].position)));
        }
    }
    std::vector<std::size_t> pointing;
    for (std::size_t k = 0; k < size(); ++k) {
        const std::optional<Extent>& own = emitters_[k].footprint;
        const std::optional<Extent>& target = seen[emitters_[k].mount];
        if (own && target && overlap(own->h, target->h, margin.value) &&
            overlap(own->v, target->v, margin.value)) {
            pointing.push_back(k);
        }
    }
    return pointing;
}

FlatLevels LampModel::quantise(FlatLevels levels) const {
    for (std::size_t k = 0; k < size(); ++k) {
        levels[k] = quantised(levels[k], emitters_[k].bits);
    }
    return levels;
}

FlatLevels LampModel::flatten(const DesignLevels& levels) const {
    FlatLevels flat;
    flat.reserve(size());
    for (const Emitter& emitter : emitters_) {
        flat.push_back(levels[emitter.id.side][emitter.id.index]);
    }
    return flat;
}

DesignLevels LampModel::unflatten(std::span<const float> levels) const {
    return {Levels(levels.first(leftCount_)), Levels(levels.subspan(leftCount_))};
}

Design tilted(Design design, Degrees tilt) {
    for (const Side side : bothSides) {
        design.lamps[side].aim.v.value += tilt.value;
    }
    return design;
}

std::array<glm::dvec3, 4> cornersOf(const Patch& patch) {
    return {{{patch.x, patch.y.least, patch.z.least},
             {patch.x, patch.y.most, patch.z.least},
             {patch.x, patch.y.least, patch.z.most},
             {patch.x, patch.y.most, patch.z.most}}};
}

} // namespace beamwright
