#include "core/sequence/base_levels.h"

#include "core/base/text.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

Status checkRecording(const Cue& cue, const Design& design) {
    const PerSide<std::size_t> counts{sourceCount(design.lamps.left), sourceCount(design.lamps.right)};
    if (cue.recording->sources != counts) {
        return fail(
            fmt::format("the list {} is for {} left and {} right sources, but the design {} has {} and {}.",
                        inQuotes(cue.name), cue.recording->sources.left, cue.recording->sources.right,
                        inQuotes(design.name), counts.left, counts.right));
    }
    return {};
}

} // namespace

Result<FlatLevels> functionLevels(const LampModel& model, std::string_view function) {
    const Design& design = model.design();
    const auto found = std::ranges::find(design.functions, function, &Function::name);
    if (found == design.functions.end()) {
        return fail(fmt::format("the sequence needs the function {}, which the design {} does not have.",
                                inQuotes(function), inQuotes(design.name)));
    }
    return model.quantise(model.flatten(found->levels));
}

BaseLevels::BaseLevels(const LampModel& model, const Sequence& sequence)
    : model_(&model), sequence_(&sequence), first_(model.quantise(model.flatten(levelsOf(model.design(), 0)))) {
}

Result<BaseLevels> BaseLevels::make(const LampModel& model, const Sequence& sequence) {
    BaseLevels base(model, sequence);
    for (const Cue& cue : sequence.cues) {
        auto levels = cue.recording ? checkRecording(cue, model.design()).map([] { return FlatLevels(); })
                                    : functionLevels(model, cue.name);
        if (!levels) {
            return fail(levels.error());
        }
        base.ofCues_.push_back(std::move(*levels));
    }
    for (const LevelTrack& track : sequence.levelTracks) {
        for (const auto [side, index] : track.sources) {
            if (index >= sourceCount(model.design().lamps[side])) {
                return fail(fmt::format(
                    "the track {} has keys for source {} of the {} lamp, which the design {} does not have.",
                    inQuotes(track.name), index + 1, sideNames.of(side), inQuotes(model.design().name)));
            }
        }
    }
    return base;
}

std::span<const float> BaseLevels::ownLevels(std::size_t cue, double time) const {
    const Cue& own = sequence_->cues[cue];
    if (!own.recording) {
        return ofCues_[cue];
    }
    const std::vector<double>& times = own.recording->times;
    const auto begun = std::ranges::upper_bound(times, time - own.time + 1e-6) - times.begin();
    const auto row = static_cast<std::size_t>(std::max<std::ptrdiff_t>(begun, 1) - 1);
    return std::span(own.recording->levels).subspan(row * model_->size(), model_->size());
}

FlatLevels BaseLevels::cuedAt(double time) const {
    const std::vector<Cue>& cues = sequence_->cues;
    const std::size_t begun = begunAt(cues, time);
    // A fade may begin within another, so go back to the last cue that is complete.
    std::size_t complete = begun;
    while (complete > 0 && time < cues[complete - 1].time + cues[complete - 1].fade) {
        --complete;
    }
    const std::span<const float> start = complete == 0 ? first_ : ownLevels(complete - 1, time);
    FlatLevels levels(start.begin(), start.end());
    for (std::size_t cue = complete; cue < begun; ++cue) {
        const auto share = static_cast<float>((time - cues[cue].time) / cues[cue].fade);
        std::ranges::transform(levels, ownLevels(cue, time), levels.begin(),
                               [&](float from, float to) { return std::lerp(from, to, share); });
    }
    return levels;
}

void BaseLevels::applyKeys(double time, FlatLevels& levels) const {
    for (const LevelTrack& track : sequence_->levelTracks) {
        if (begunAt(track.keys, time) > 0) {
            const auto level = static_cast<float>(valueAt(track.keys, time));
            for (const SourceId source : track.sources) {
                levels[model_->indexOf(source)] = level;
            }
        }
    }
}

} // namespace beamwright
