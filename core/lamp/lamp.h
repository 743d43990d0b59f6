#pragma once

#include "core/lamp/pose.h"
#include "core/lamp/wiring.h"
#include "core/photometry/distribution.h"

#include <string>

namespace beamwright {

/// A source's place in its module's LED matrix: rows from the top of the beam, columns from its left.
struct Cell {
    int row = 0;
    int column = 0;

    bool operator==(const Cell&) const = default;
};

/// One dimmable emitter.
struct Source {
    std::string name;
    SharedDistribution distribution; ///< At 100 %.
    std::optional<Cell> cell;        ///< Nothing for an extra source beside the matrix.
    Wiring wiring;

    bool operator==(const Source&) const = default;
};

/// Sources that share optics.
struct Module {
    std::string name;
    std::vector<Source> sources;
    glm::dvec3 offset{0.0}; ///< From the lamp's position, in metres along the lamp's own axes.
    Aim aim;                ///< Within the lamp.
    int bits = 0;           ///< Of the dimming; 0 for unquantised.
    bool synthetic = false; ///< Generated rather than measured or traced, which every result must say.

    bool operator==(const Module&) const = default;
};

/// Modules behind one outer lens. Its sources are counted through the modules in order: from 0 in code, from 1
/// for people.
struct Lamp {
    std::vector<Module> modules;
    glm::dvec3 position{0.0}; ///< In the vehicle frame, in metres.
    Aim aim;
    double transmission = 1.0;
    std::optional<double> powerLimit; ///< In W. Levels that would draw more are all lowered.

    bool operator==(const Lamp&) const = default;
};

// What the window, the command line and the project file all accept.
inline constexpr Bounds positionBounds{-20.0, 20.0};
inline constexpr Bounds offsetBounds{-2.0, 2.0};
inline constexpr Bounds aimBounds{-180.0, 180.0};
inline constexpr Bounds transmissionBounds{0.0, 1.0};
inline constexpr Bounds powerLimitBounds{0.01, 100'000.0};

[[nodiscard]] std::size_t sourceCount(const Module& module);
[[nodiscard]] std::size_t sourceCount(const Lamp& lamp);

/// The lamp's index of the first source of a module.
[[nodiscard]] std::size_t firstSourceOf(const Lamp& lamp, std::size_t module);

/// These throw std::out_of_range for a source that does not exist.
[[nodiscard]] std::size_t moduleIndexOf(const Lamp& lamp, std::size_t source);
[[nodiscard]] const Module& moduleOf(const Lamp& lamp, std::size_t source);
[[nodiscard]] const Source& sourceAt(const Lamp& lamp, std::size_t source);
[[nodiscard]] Wiring& wiringAt(Lamp& lamp, std::size_t source);

/// The lamp's sources in ascending order of their channels.
[[nodiscard]] std::vector<std::size_t> sourcesByChannel(const Lamp& lamp);

/// Two sources that have the same channel, if any do.
[[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> channelClash(const Lamp& lamp);

} // namespace beamwright
