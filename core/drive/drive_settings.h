#pragma once

#include "core/night/night.h"
#include "core/road/route.h"
#include "core/scene/user_model.h"

namespace beamwright {

enum class Control : std::uint8_t {
    Cruise,  ///< Along the route at the set speed.
    Manual,  ///< By keyboard or gamepad.
    Scripted ///< As the sequence's own tracks say; without a sequence, as Cruise.
};
inline constexpr Names<Control, 3> controlNames{{"cruise", "manual", "sequence"}};

enum class DriveBeam : std::uint8_t { Low, High, Adaptive };
inline constexpr Names<DriveBeam, 3> driveBeamNames{{"low", "high", "adaptive"}};

enum class Traffic : std::uint8_t { None, Light, Busy };
inline constexpr Names<Traffic, 3> trafficNames{{"none", "light", "busy"}};

enum class DriveCamera : std::uint8_t { Driver, Chase, Aerial, Oncoming, Free };
inline constexpr Names<DriveCamera, 5> driveCameraNames{{"driver", "chase", "aerial", "oncoming", "free"}};

inline constexpr Bounds driveSpeedBounds{0.0, 300.0};
inline constexpr Bounds fieldOfViewBounds{2.0, 120.0};
inline constexpr Bounds eyeBounds{-600.0, 600.0};
inline constexpr Bounds propAlongBounds{-1000.0, 1e6};
inline constexpr Bounds propLeftBounds{-200.0, 200.0};
inline constexpr Bounds propLiftBounds{-50.0, 50.0};
inline constexpr Bounds propScaleBounds{0.01, 100.0};

/// A camera that rides with our car.
struct Viewpoint {
    std::string name;
    glm::dvec3 eye{-9.0, 7.0, 3.0}; ///< In the vehicle frame.
    Direction looks{Degrees{16.0}, Degrees{-6.0}};
    Degrees fieldOfView{50.0}; ///< From left to right.

    bool operator==(const Viewpoint&) const = default;
};

/// Something that a user has put beside the route, whichever road that is on.
struct Prop {
    std::string name;
    ThingKind kind = ThingKind::GreyTarget;
    std::string model; ///< The name of one of the project's models, in place of the kind.
    double along = 50.0;
    double left = -3.0;
    double lift = 0.0;
    Degrees turn; ///< To the left. At 0 it faces us.
    double scale = 1.0;
    double reflectance = 0.08; ///< Of a grey target.

    bool operator==(const Prop&) const = default;
};

struct NamedRoad {
    std::string name;
    SharedNetwork network;

    bool operator==(const NamedRoad&) const = default;
};

/// What the Drive workspace shows, saved with the project so that `drive` does what the window did.
struct DriveSettings {    // NOLINT(clang-analyzer-optin.performance.Padding): a project has only one.
    SharedRoute route;    ///< Null for the sequence's own road or, without a sequence, the country road.
    std::string sequence; ///< Gives the road users and the light functions.
    Traffic traffic = Traffic::Light; ///< Without a sequence.
    std::string trafficDesign;        ///< Whose low beam the other cars have. Empty for a generic one.
    Control control = Control::Cruise;
    double speed = 80.0; ///< In km/h.
    DriveBeam beam = DriveBeam::Adaptive;
    std::string splitDesign; ///< Shown beside the focused one.

    DriveCamera camera = DriveCamera::Driver;
    Viewpoint free;
    std::vector<Viewpoint> saved;
    bool panorama = false;
    bool falseColour = false;
    bool isoLines = false;
    bool grid = false;
    double exposure = 0.0; ///< In stops.

    std::vector<Prop> props;
    Night night; ///< Without a sequence.

    bool operator==(const DriveSettings&) const = default;
};

} // namespace beamwright
