#include "core/sequence/lamp_model.h"

#include "core/photometry/footprint.h"

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

bool overlap(Bounds first, Bounds second, double margin) {
    return first.least <= second.most + margin && second.least <= first.most + margin;
}

Extent seenFrom(const Pose& pose, const Patch& patch) {
    std::optional<Extent> seen;
    for (const glm::dvec3& corner : cornersOf(patch)) {
        seen = including(seen, directionOf(pose.toLocal(corner - pose.position)));
    }
    return seen.value_or(Extent{});
}

} // namespace

LampModel::LampModel(Design design) : design_(std::move(design)) {
    for (const Side side : bothSides) {
        for (const ModuleRun& run : runsOf(design_.lamps[side])) {
            addSegments(side, run);
        }
        for (const PixelRun& run : pixelRunsOf(design_.lamps[side])) {
            addArray(side, run);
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

std::size_t LampModel::mountOf(Side side, const Module& module) {
    const Pose pose = poseOf(module.offset, module.aim);
    const auto mount = static_cast<std::size_t>(
        std::ranges::find_if(mounts_,
                             [&](const Mount& other) { return other.side == side && other.inLamp == pose; }) -
        mounts_.begin());
    if (mount == mounts_.size()) {
        mounts_.push_back({side, pose, design_.lamps[side].transmission});
    }
    return mount;
}

void LampModel::addArray(Side side, const PixelRun& run) {
    const auto twin =
        std::ranges::find_if(arrays_, [&](const Array& other) { return other.run.optics() == run.optics(); });
    const auto pixels = twin == arrays_.end() ? std::make_shared<const PixelArray>(run.optics()) : twin->pixels;
    const std::size_t mount = mountOf(side, *run.module);
    sheets_.push_back({mount, pixels->fullOn()->sharedGrid(), {}, arrays_.size()});
    arrays_.push_back({side, run, mount, pixels, pixels->flux().value * mounts_[mount].transmission});
}

void LampModel::addSegments(Side side, const ModuleRun& run) {
    const std::size_t mount = mountOf(side, *run.module);
    std::size_t number = run.first;
    for (const Source& source : run.module->sources) {
        const SharedGrid& grid = source.distribution->sharedGrid();
        auto sheet = std::ranges::find_if(
            sheets_, [&](const Sheet& other) { return other.mount == mount && sameGrid(other.grid, grid); });
        if (sheet == sheets_.end()) {
            sheet = sheets_.insert(sheet, {mount, grid, {}});
        }
        sheet->emitters.push_back(emitters_.size());
        emitters_.push_back({{side, number++}, &source, run.index, mount, run.module->bits});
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

std::vector<std::size_t> LampModel::emittersAt(std::span<const Pose> poses, const Patch& patch,
                                               Degrees margin) const {
    std::vector<Extent> seen(poses.size());
    std::ranges::transform(poses, seen.begin(), [&](const Pose& pose) { return seenFrom(pose, patch); });
    std::vector<std::size_t> pointing;
    for (std::size_t k = 0; k < size(); ++k) {
        const std::optional<Extent>& own = emitters_[k].footprint;
        const Extent& target = seen[emitters_[k].mount];
        if (own && overlap(own->h, target.h, margin.value) && overlap(own->v, target.v, margin.value)) {
            pointing.push_back(k);
        }
    }
    return pointing;
}

std::vector<SourceId> LampModel::pixelsAt(std::span<const Pose> poses, const Patch& patch,
                                          Degrees margin) const {
    std::vector<SourceId> pixels;
    for (const Array& array : arrays_) {
        const auto [h, v] = seenFrom(poses[array.mount], patch);
        const double more = margin.value;
        const Window window = array.run.raster().pixelsMeeting(
            {{h.least - more, h.most + more}, {v.least - more, v.most + more}});
        for (std::size_t row = window.row; row < window.row + window.rows; ++row) {
            for (std::size_t column = window.column; column < window.column + window.columns; ++column) {
                pixels.push_back({array.side, array.run.sourceAt(column, row)});
            }
        }
    }
    return pixels;
}

std::vector<SourceId> LampModel::pointingAt(std::span<const Pose> poses, const Patch& patch,
                                            Degrees margin) const {
    std::vector<SourceId> sources = pixelsAt(poses, patch, margin);
    for (const std::size_t k : emittersAt(poses, patch, margin)) {
        sources.push_back(emitters_[k].id);
    }
    return sources;
}

FlatLevels LampModel::flatten(const DesignLevels& levels) const {
    FlatLevels flat;
    flat.reserve(size());
    for (const Emitter& emitter : emitters_) {
        flat.push_back(levels[emitter.id.side][emitter.id.index]);
    }
    return flat;
}

DesignLevels LampModel::withEmitters(DesignLevels levels, std::span<const float> flat) const {
    for (std::size_t k = 0; k < size(); ++k) {
        levels[emitters_[k].id.side].set(emitters_[k].id.index, flat[k]);
    }
    return levels;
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
