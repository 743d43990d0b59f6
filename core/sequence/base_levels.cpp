#include "core/sequence/base_levels.h"

#include "core/base/text.h"
#include "core/lamp/levels_memo.h"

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

DesignLevels quantisedIn(const Design& design, const DesignLevels& levels) {
    return {quantised(design.lamps.left, levels.left), quantised(design.lamps.right, levels.right)};
}

DesignLevels faded(const DesignLevels& from, const DesignLevels& to, float share) {
    return LevelsMemo().of(from, to, [&](Side /*side*/, PageCopy& page, std::span<const float> other) {
        const std::span<float> levels = page.levels();
        std::ranges::transform(levels, other, levels.begin(),
                               [=](float start, float end) { return start + share * (end - start); });
    });
}

} // namespace

Result<DesignLevels> functionLevels(const LampModel& model, std::string_view function) {
    const Design& design = model.design();
    const auto found = std::ranges::find(design.functions, function, &Function::name);
    if (found == design.functions.end()) {
        return fail(fmt::format("the sequence needs the function {}, which the design {} does not have.",
                                inQuotes(function), inQuotes(design.name)));
    }
    return quantisedIn(design, found->levels);
}

BaseLevels::BaseLevels(const LampModel& model, const Sequence& sequence)
    : sequence_(&sequence), first_(quantisedIn(model.design(), levelsOf(model.design(), 0))) {}

Result<BaseLevels> BaseLevels::make(const LampModel& model, const Sequence& sequence) {
    BaseLevels base(model, sequence);
    for (const Cue& cue : sequence.cues) {
        auto levels = cue.recording ? checkRecording(cue, model.design()).map([] { return DesignLevels(); })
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

DesignLevels BaseLevels::ownLevels(std::size_t cue, double time) const {
    const Cue& own = sequence_->cues[cue];
    if (!own.recording) {
        return ofCues_[cue];
    }
    const std::vector<double>& times = own.recording->times;
    const auto begun = std::ranges::upper_bound(times, time - own.time + 1e-6) - times.begin();
    const auto row = static_cast<std::size_t>(std::max<std::ptrdiff_t>(begun, 1) - 1);
    const auto [left, right] = own.recording->sources;
    const auto both = std::span(own.recording->levels).subspan(row * (left + right), left + right);
    return {Levels(both.first(left)), Levels(both.last(right))};
}

DesignLevels BaseLevels::cuedAt(double time) const {
    const std::vector<Cue>& cues = sequence_->cues;
    const std::size_t begun = begunAt(cues, time);
    // A fade may begin within another, so go back to the last cue that is complete.
    std::size_t complete = begun;
    while (complete > 0 && time < cues[complete - 1].time + cues[complete - 1].fade) {
        --complete;
    }
    DesignLevels levels = complete == 0 ? first_ : ownLevels(complete - 1, time);
    for (std::size_t cue = complete; cue < begun; ++cue) {
        levels =
            faded(levels, ownLevels(cue, time), static_cast<float>((time - cues[cue].time) / cues[cue].fade));
    }
    return levels;
}

void BaseLevels::applyKeys(double time, DesignLevels& levels) const {
    for (const LevelTrack& track : sequence_->levelTracks) {
        if (begunAt(track.keys, time) > 0) {
            const auto level = static_cast<float>(valueAt(track.keys, time));
            for (const SourceId source : track.sources) {
                levels[source.side].set(source.index, level);
            }
        }
    }
}

} // namespace beamwright
