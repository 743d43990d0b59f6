#include "core/link/link_recorder.h"

#include "core/link/link_request.h"
#include "core/sequence/sequence_edits.h"

namespace beamwright {
namespace {

bool changes(const Sequence& scene) {
    return !scene.users.empty() || !scene.road.empty() || scene.route != nullptr ||
           std::ranges::any_of(scene.car, [](const std::vector<Key>& keys) { return keys.size() > 1; });
}

} // namespace

void LinkRecorder::add(const Sequence& scene, std::size_t tick, const DesignLevels& levels) {
    if (isFull()) {
        return;
    }
    const PerSide<std::size_t> sources = sourceCounts(levels);
    if (runs_.empty() || tick < runs_.back().lastTick ||
        timeOfTick(tick - runs_.back().firstTick) > durationBounds.most ||
        sources != runs_.back().recording.sources || scene != runs_.back().scene) {
        runs_.push_back({scene, {sources}, tick});
    }
    const double time = timeOfTick(tick - runs_.back().firstTick);
    Recording& recording = runs_.back().recording;
    if (!recording.times.empty() && recording.times.back() == time) {
        // In real time, two may fall into one tick of the scene.
        recording.times.pop_back();
        recording.levels.resize(recording.levels.size() - sources.left - sources.right);
        stored_ -= sources.left + sources.right;
        last_ = {};
    }
    runs_.back().lastTick = tick;
    if (recording.times.empty() || levels != last_) {
        recording.times.push_back(time);
        for (const Side side : bothSides) {
            std::ranges::copy(levels[side].values(), std::back_inserter(recording.levels));
            stored_ += sources[side];
        }
        last_ = levels;
    }
}

std::vector<Sequence> LinkRecorder::finish() && {
    std::vector<Sequence> sequences;
    for (Run& run : runs_) {
        Sequence& sequence = sequences.emplace_back(std::move(run.scene));
        sequence.cues.clear();
        sequence.levelTracks.clear();
        sequence.scripts.clear();
        sequence.functions = {};
        // The levels keep their place in the scene. Only where that never changes do they start at once.
        const bool keepsItsPlace = changes(sequence) && timeOfTick(run.lastTick) <= durationBounds.most;
        const std::size_t start = keepsItsPlace ? run.firstTick : 0;
        setDuration(sequence, timeOfTick(start + run.lastTick - run.firstTick));
        addRecording(sequence, timeOfTick(start), "link",
                     std::make_shared<const Recording>(std::move(run.recording)));
    }
    return sequences;
}

} // namespace beamwright
