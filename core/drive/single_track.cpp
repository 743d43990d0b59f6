#include "core/drive/single_track.h"

#include <cmath>

namespace beamwright {
namespace {

constexpr double grip = 0.9;
constexpr double mostPower = 110'000.0;

/// The tyres' own forward acceleration.
double tractionOf(const Controls& controls, double speed) {
    const double drive =
        controls.throttle * std::min(3.5, mostPower / SingleTrack::mass / std::max(speed, 1.0));
    return drive - controls.brake * grip * SingleTrack::gravity;
}

double resistanceAt(double speed) {
    constexpr double dragArea = 0.66;
    constexpr double airDensity = 1.2;
    return 0.012 * SingleTrack::gravity + airDensity * dragArea * speed * speed / (2.0 * SingleTrack::mass);
}

double sideForce(double slip, double stiffness, double shareOfWeight) {
    const double most = grip * shareOfWeight * SingleTrack::mass * SingleTrack::gravity;
    return most * std::tanh(stiffness * slip / most);
}

} // namespace

void Suspension::advance(double acceleration, double seconds) {
    constexpr double frequency = 2.0 * std::numbers::pi * 1.3;
    constexpr double damping = 0.45;
    const double wanted = degreesPerG * acceleration / SingleTrack::gravity;
    rate += seconds * frequency * (frequency * (wanted - pitch.value) - 2.0 * damping * rate);
    pitch.value += seconds * rate;
}

double SingleTrack::advance(const Controls& controls, double grade, double wheelbase, double seconds) {
    const double toFront = (1.0 - frontShare) * wheelbase;
    const double toRear = frontShare * wheelbase;
    // Full lock asks for a gentle 5 m/s^2 sideways at any speed, or a key could only be tapped.
    const double understeer = mass * (frontShare / frontStiffness - (1.0 - frontShare) / rearStiffness);
    wheels = controls.steering * std::min(0.6, 5.0 * (wheelbase / std::max(speed * speed, 1.0) + understeer));
    const double traction = tractionOf(controls, speed);
    constexpr int steps = 8;
    const double step = seconds / steps;
    for (int i = 0; i < steps; ++i) {
        speed = std::max(speed + step * (traction - resistanceAt(speed) - gravity * grade), 0.0);
        if (speed < 3.0) {
            // At a walking pace tyres do not slip, and the equations below would not settle.
            yawRate = speed * std::tan(wheels) / wheelbase;
            drift = yawRate * toRear;
        } else {
            const double atFront =
                sideForce(wheels - std::atan((drift + toFront * yawRate) / speed), frontStiffness, frontShare) *
                std::cos(wheels);
            const double atRear =
                sideForce(-std::atan((drift - toRear * yawRate) / speed), rearStiffness, 1.0 - frontShare);
            drift += step * ((atFront + atRear) / mass - speed * yawRate);
            yawRate += step * (toFront * atFront - toRear * atRear) / (mass * toFront * toRear);
        }
        front.position += step * (speed * std::sqrt(1.0 - grade * grade) * front.forward() +
                                  (drift + (toFront + overhang) * yawRate) * front.left());
        front.heading += step * yawRate;
    }
    return speed > 0.0 ? traction : 0.0;
}

} // namespace beamwright
