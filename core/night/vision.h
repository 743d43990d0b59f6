#pragma once

#include <optional>

namespace beamwright {

/// The coefficients of Sherstyuk et al.'s figure 2.
struct Amplification {
    bool on = false;
    double base = 5.0;
    double byDistance = 5.0;
    double byAngle = 6.0;
    double fullWithin = 1.0; ///< In metres.
    double noneBeyond = 10.0;

    bool operator==(const Amplification&) const = default;
};

/// How the eye sees a night. None of it changes a measurement.
struct Vision {
    bool adapts = true;
    double key = 0.03;           ///< What the luminance that the eye has adapted to is exposed to.
    double white = 8.0;          ///< The least exposed value that is shown as white.
    double adaptationTime = 1.0; ///< In seconds.
    double lockedAt = 0.0;       ///< The cd/m^2 that the eye stays adapted to; 0 if it follows the picture.
    bool bloom = true;
    bool streaks = true;
    bool cones = false;
    Amplification amplification;
    bool stereo = false;
    double eyeDistance = 63.0; ///< In mm.

    /// Whether the exposure depends on the picture.
    [[nodiscard]] bool meters() const { return adapts && lockedAt == 0.0; }

    bool operator==(const Vision&) const = default;
};

/// The luminance that an eye has adapted to, which follows what it sees with a lag.
class Adaptation {
public:
    /// It adapts at once to the first picture, and after a jump in time. Times are in seconds.
    void see(double luminance, double time, double lag);
    void forget() { time_.reset(); }

    [[nodiscard]] double luminance() const { return luminance_; }

    /// The cd/m^2 that are exposed to 1. That is `fixed` for an eye that does not adapt.
    [[nodiscard]] double greyLevel(const Vision& vision, double fixed) const;

private:
    double luminance_ = 1.0;
    std::optional<double> time_;
};

} // namespace beamwright
