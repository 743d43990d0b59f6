#include "core/sequence/beam_aim.h"

#include <cmath>

namespace beamwright {
namespace {

constexpr double bendingDegreesPerSecond = 15.0;

/// The H of where we will be after the look-ahead time: by the road if that is known, else by the steering.
double wantedBend(const Sequence& sequence, const Situation& situation) {
    const Settings& settings = sequence.settings;
    double h = 0.0;
    if (isOn(sequence.clips(LightFunction::Predictive), situation.time())) {
        h = situation.roadAhead.value;
    } else if (isOn(sequence.clips(LightFunction::Bending), situation.time())) {
        // The chord of an arc turns half as far as the arc.
        const double wheels = std::clamp(toRadians(situation.steering) / settings.steeringRatio, -1.0, 1.0);
        const double arc = situation.speed / 3.6 * settings.lookAhead;
        h = -fromRadians(arc * std::tan(wheels) / settings.wheelbase / 2.0).value;
    }
    return std::clamp(h, -settings.widestBend, settings.widestBend);
}

Degrees toward(Degrees from, Degrees to, double degreesPerSecond) {
    const double step = degreesPerSecond * tickSeconds;
    return {std::clamp(to.value, from.value - step, from.value + step)};
}

} // namespace

BeamAim nextAim(const std::optional<BeamAim>& before, const Sequence& sequence, const Situation& situation) {
    const Settings& settings = sequence.settings;
    BeamAim aim{.byLevels = {{wantedBend(sequence, situation)}, {}}};
    if (isOn(sequence.clips(LightFunction::Levelling), situation.time())) {
        if (settings.levellingDrive == LevellingDrive::Motor) {
            aim.byMotor = {std::clamp(-situation.pitch.value, -settings.motorRange, settings.motorRange)};
        } else {
            aim.byLevels.v = {-situation.pitch.value};
        }
    }
    if (before) {
        aim.byLevels.h = toward(before->byLevels.h, aim.byLevels.h, bendingDegreesPerSecond);
        aim.byMotor = toward(before->byMotor, aim.byMotor, settings.motorSpeed);
    }
    return aim;
}

} // namespace beamwright
