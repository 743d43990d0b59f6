#pragma once

#include "core/base/named.h"

#include <glm/vec3.hpp>

#include <cstdint>
#include <string>

namespace beamwright {

enum class UserKind : std::uint8_t {
    Oncoming,
    Preceding,
    Truck,
    PrecedingTruck,
    Cyclist,
    Pedestrian,
    Sign,
    Obstacle
};
inline constexpr std::size_t userKindCount = 8;
inline constexpr Names<UserKind, userKindCount> userKindNames{
    {"oncoming", "preceding", "truck", "preceding-truck", "cyclist", "pedestrian", "sign", "obstacle"}};

/// Which of its lamps a road user turns toward us.
enum class Facing : std::uint8_t { Unlit, Headlamps, TailLights };

/// How a kind of road user is built, in metres.
struct Body {
    double length = 0.0;
    double width = 0.0;
    double height = 0.0;
    Facing facing = Facing::Unlit;
};

[[nodiscard]] constexpr Body bodyOf(UserKind kind) {
    constexpr std::array<Body, userKindCount> bodies{{{4.5, 1.8, 1.45, Facing::Headlamps},
                                                      {4.5, 1.8, 1.45, Facing::TailLights},
                                                      {12.0, 2.5, 3.7, Facing::Headlamps},
                                                      {12.0, 2.5, 3.7, Facing::TailLights},
                                                      {1.7, 0.6, 1.75, Facing::Headlamps},
                                                      {0.3, 0.55, 1.78},
                                                      {0.1, 0.9, 2.9},
                                                      {1.2, 1.4, 0.7}}};
    return bodies.at(static_cast<std::size_t>(kind));
}

/// A road user at one moment, in the vehicle frame.
struct Sighting {
    std::size_t id = 0; ///< The same for as long as it exists.
    UserKind kind = UserKind::Oncoming;
    glm::dvec3 position{0.0};        ///< On the ground, under the middle of the side that faces us.
    glm::dvec3 velocity{0.0};        ///< Relative to us, in m/s.
    glm::dvec3 along{1.0, 0.0, 0.0}; ///< The way that its body extends from `position`.
    bool lampsOn = true;

    bool operator==(const Sighting&) const = default;
};

} // namespace beamwright
