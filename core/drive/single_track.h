#pragma once

#include "core/road/plan_view.h"
#include "core/sequence/settings.h"

namespace beamwright {

/// What a driver does.
struct Controls {
    double steering = 0.0; ///< From -1 to 1, to the left.
    double throttle = 0.0; ///< From 0 to 1, as is the brake.
    double brake = 0.0;

    bool operator==(const Controls&) const = default;
};

/// The body on its springs: it dips under braking, and lifts under power.
struct Suspension {
    static constexpr double degreesPerG = 2.0;

    Degrees pitch; ///< Nose up.
    double rate = 0.0;

    /// `acceleration` is that which the tyres cause, in m/s^2 forward.
    void advance(double acceleration, double seconds);
};

/// A mid-sized car after Riekert and Schunck's single-track model, with tyres that saturate.
struct SingleTrack {
    static constexpr double gravity = 9.81;
    static constexpr double mass = 1500.0;
    static constexpr double frontShare = 0.55;       ///< Of the weight.
    static constexpr double frontStiffness = 80'000; ///< Of the axle, in N/rad.
    static constexpr double rearStiffness = 100'000;
    static constexpr double overhang = 0.85; ///< From the front axle to the lamps.

    PlanPoint front;    ///< The vehicle frame's origin and x.
    double speed = 0.0; ///< In m/s, forward. It does not reverse.
    double drift = 0.0; ///< Of the centre of gravity, in m/s to the left.
    double yawRate = 0.0;
    double wheels = 0.0; ///< In radians to the left.

    /// `grade` is the sine of the climb. Returns the acceleration that the tyres cause.
    double advance(const Controls& controls, double grade, double wheelbase, double seconds);
};

} // namespace beamwright
