#pragma once

#include "core/base/units.h"
#include "core/scene/traffic.h"

namespace beamwright {

enum class GlareMethod : std::uint8_t { Photometry, Masking };
inline constexpr Names<GlareMethod, 2> glareMethodNames{{"photometry", "masking"}};

enum class CameraKind : std::uint8_t { Ideal, Real };
inline constexpr Names<CameraKind, 2> cameraKindNames{{"ideal", "real"}};

enum class LevellingDrive : std::uint8_t { Motor, ByLevels };
inline constexpr Names<LevellingDrive, 2> levellingDriveNames{{"motor", "levels"}};

/// Which column of the limits protects a kind of road user.
enum class LimitColumn : std::uint8_t { None, Oncoming, Preceding };
inline constexpr Names<LimitColumn, 3> limitColumnNames{{"none", "oncoming", "preceding"}};

/// Where a road user's eyes and mirrors may be, in metres from its position.
struct ProtectedArea {
    LimitColumn limits = LimitColumn::None;
    double halfWidth = 0.9;
    double bottom = 0.9;
    double top = 1.5;

    bool operator==(const ProtectedArea&) const = default;
};

/// The most lux from a ground distance on, up to the next band's. The first band also holds nearer.
struct LimitBand {
    double from = 0.0;
    double oncoming = 0.0;
    double preceding = 0.0;

    bool operator==(const LimitBand&) const = default;
};

struct CameraSettings {
    CameraKind kind = CameraKind::Ideal;
    double fieldOfView = 50.0; ///< From left to right, in degrees.
    double range = 600.0;      ///< In metres.
    double frameRate = 25.0;   ///< In Hz.
    double latency = 100.0;    ///< In ms.
    double noise = 0.03;       ///< The standard deviation of each angle, in degrees.
    double dropouts = 2.0;     ///< Percent of all detections.
    double margin = 0.3;       ///< In degrees, added around what is predicted.
    double seed = 1.0;

    bool operator==(const CameraSettings&) const = default;
};

/// How the light functions of a sequence behave. setting_table.cpp gives each number's unit and range.
struct Settings {
    std::string lowFunction = "low";
    std::string highFunction = "high";
    GlareMethod method = GlareMethod::Photometry;
    double maskMargin = 1.0;
    double leastSpeed = 32.0;
    double hold = 200.0;

    CameraSettings camera;

    /// In the order of UserKind.
    std::array<ProtectedArea, userKindCount> areas{{{LimitColumn::Oncoming},
                                                    {LimitColumn::Preceding},
                                                    {LimitColumn::Oncoming, 1.25, 1.9, 2.7},
                                                    {LimitColumn::Preceding, 1.5, 1.9, 2.7},
                                                    {LimitColumn::Oncoming},
                                                    {LimitColumn::None, 0.3, 1.3, 1.9},
                                                    {LimitColumn::None, 0.45, 2.0, 2.9},
                                                    {LimitColumn::None, 0.7, 0.0, 0.7}}};

    /// FMVSS 108 Table XXI, continued inward and outward.
    std::array<LimitBand, 4> bands{{{0.0, 3.1, 18.9}, {30.0, 1.8, 18.9}, {60.0, 0.6, 4.0}, {120.0, 0.3, 4.0}}};

    double lookAhead = 1.5;
    double widestBend = 10.0;
    double wheelbase = 2.8;
    double steeringRatio = 15.0;

    LevellingDrive levellingDrive = LevellingDrive::Motor;
    double motorSpeed = 4.0;
    double motorRange = 3.0;

    double markingRange = 120.0;
    double markingFlashes = 0.0;
    double signRange = 200.0;
    double signShare = 25.0;
    double escapeRange = 90.0;

    [[nodiscard]] const ProtectedArea& areaOf(UserKind kind) const {
        return areas.at(static_cast<std::size_t>(kind));
    }
    bool operator==(const Settings&) const = default;
};

} // namespace beamwright
