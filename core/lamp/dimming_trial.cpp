#include "core/lamp/dimming_trial.h"

#include "core/base/timing.h"
#include "core/lamp/level_edits.h"

namespace beamwright {

DimmingTrial::DimmingTrial(const Design& design, LampChoice lamps)
    : design_(&design), lamps_(lamps), levels_(uniformLevels(design, 1.0F)) {
    // What the first steps prepare is not part of a step.
    for (int step = 0; step < 4; ++step) {
        changeAll();
    }
}

void DimmingTrial::change(SourceId source) {
    const int bits = moduleOf(design_->lamps[source.side], source.index).bits;
    const float before = effectiveLevel(*design_, levels_, source);
    // One bit has no other level above 0.
    float level = bits == 1 ? 1.0F - before : before;
    while (bits != 1 && (level == before || level == 0.0F)) {
        level = quantised(std::uniform_real_distribution(0.0F, 1.0F)(random_), bits);
    }
    levels_[source.side].set(source.index, level);
}

double DimmingTrial::relight() {
    return millisecondsOf([&] { lighting_ = lightUp(*design_, levels_, lamps_, lighting_); });
}

double DimmingTrial::changeAll() {
    for (const SourceId source : allSources(*design_, lamps_)) {
        change(source);
    }
    return relight();
}

double DimmingTrial::changeOne() {
    for (const Side side : sidesOf(lamps_)) {
        if (levels_[side].size() > 0) {
            change({side, random_() % levels_[side].size()});
        }
    }
    return relight();
}

} // namespace beamwright
