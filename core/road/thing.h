#pragma once

#include "core/base/named.h"
#include "core/base/units.h"

#include <glm/vec3.hpp>

#include <cstdint>
#include <vector>

namespace beamwright {

/// What may stand on or beside a road.
enum class ThingKind : std::uint8_t {
    GreyTarget,
    DarkPedestrian,
    LightPedestrian,
    Cyclist,
    Deer,
    Car,
    Truck,
    Sign,
    Post,
    Cone,
    Conifer,
    Broadleaf,
    Bush,
    Pole,
    StreetLamp,
    TrafficLight,
    Building,
    Crates
};
inline constexpr Names<ThingKind, 18> thingKindNames{
    {"grey-target", "dark-pedestrian", "light-pedestrian", "cyclist", "deer", "car", "truck", "sign", "post",
     "cone", "conifer", "broadleaf", "bush", "pole", "street-lamp", "traffic-light", "building", "crates"}};

enum class SignKind : std::uint8_t {
    SpeedLimit,
    Warning,
    GiveWay,
    Stop,
    Priority,
    Mandatory,
    Direction,
    BendLeft,
    BendRight,
    Plain
};

struct SignFace {
    SignKind kind = SignKind::Warning;
    int number = 0; ///< Of a speed limit.

    auto operator<=>(const SignFace&) const = default;
};

/// A thing on a road, in the road's s and t. It looks along its own x.
struct Thing {
    ThingKind kind = ThingKind::Post;
    double s = 0.0;
    double t = 0.0;
    double lift = 0.0;    ///< Above the road. A sign has its plate there, on a pole.
    double heading = 0.0; ///< In radians from the road's.
    glm::dvec3 size{0.0}; ///< Length, width and height; 0 for the usual one.
    SignFace face;
};

enum class BarrierKind : std::uint8_t { GuardRail, Wall, Hedge, DarkWall };

/// The cross-section of a barrier at one of its ends.
struct BarrierEnd {
    double s = 0.0;
    double t = 0.0;
    double lift = 0.0;
    double width = 0.3;
    double height = 0.75;
};

/// Something that runs along a road without a gap.
struct Barrier {
    BarrierKind kind = BarrierKind::GuardRail;
    BarrierEnd from;
    BarrierEnd to;
};

/// An upright body over an outline, in the world.
struct Prism {
    struct Corner {
        glm::dvec3 foot{0.0};
        double height = 0.0;
    };
    std::vector<Corner> corners; ///< At least two.
    bool closed = true;
};

} // namespace beamwright
