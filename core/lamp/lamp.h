#pragma once

#include "core/lamp/pixel_optics.h"
#include "core/lamp/pose.h"
#include "core/lamp/wiring.h"
#include "core/photometry/distribution.h"
#include "core/photometry/light_colour.h"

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

/// The sources of a pixel module.
struct Pixels {
    PixelOptics optics;
    Wiring wiring; ///< Has the first pixel's channel, which the others follow, and the watts of all together.

    bool operator==(const Pixels&) const = default;
};

/// Sources that share optics: segments with a distribution each, or else pixels.
struct Module {
    std::string name;
    std::vector<Source> sources; ///< Empty in a pixel module.
    glm::dvec3 offset{0.0};      ///< From the lamp's position, in metres along the lamp's own axes.
    Aim aim;                     ///< Within the lamp.
    int bits = 0;                ///< Of the dimming; 0 for unquantised.
    bool synthetic = false;      ///< Generated rather than measured or traced, which every result must say.
    std::optional<Pixels> pixels;
    double colourTemperature = usualColourTemperature; ///< In K. It tints pictures, and changes no number.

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

[[nodiscard]] std::size_t pixelCount(const Lamp& lamp);

/// The lamp's index of the first source of a module.
[[nodiscard]] std::size_t firstSourceOf(const Lamp& lamp, std::size_t module);

/// A module, and which of its lamp's sources it has.
struct ModuleRun {
    const Module* module = nullptr;
    std::size_t index = 0;
    std::size_t first = 0;
    std::size_t count = 0;

    [[nodiscard]] bool holds(std::size_t source) const { return source - first < count; }
};

/// The same of a pixel module.
struct PixelRun : ModuleRun {
    const Pixels* pixels = nullptr;

    [[nodiscard]] const PixelOptics& optics() const { return pixels->optics; }
    [[nodiscard]] const Raster& raster() const { return pixels->optics.raster; }
    [[nodiscard]] std::size_t sourceAt(std::size_t column, std::size_t row) const {
        return first + row * raster().columns + column;
    }
};

/// They point into the lamp.
[[nodiscard]] std::vector<ModuleRun> runsOf(const Lamp& lamp);
[[nodiscard]] std::vector<PixelRun> pixelRunsOf(const Lamp& lamp);
/// Nothing unless the lamp has that module, and it has pixels.
[[nodiscard]] std::optional<PixelRun> pixelRunOf(const Lamp& lamp, std::size_t module);

/// These throw std::out_of_range for a source that does not exist.
[[nodiscard]] std::size_t moduleIndexOf(const Lamp& lamp, std::size_t source);
[[nodiscard]] const Module& moduleOf(const Lamp& lamp, std::size_t source);
/// Also for a pixel, which has no Source.
[[nodiscard]] const Source& sourceAt(const Lamp& lamp, std::size_t source);
/// A pixel is named by its column and row, from 1.
[[nodiscard]] std::string sourceName(const Lamp& lamp, std::size_t source);
/// For a pixel, that of its module.
[[nodiscard]] const Wiring& wiringAt(const Lamp& lamp, std::size_t source);
[[nodiscard]] Wiring& wiringAt(Lamp& lamp, std::size_t source);
[[nodiscard]] int channelOf(const Lamp& lamp, std::size_t source);

/// The sources that have a wiring of their own: every segment, and the first pixel of each pixel module.
[[nodiscard]] std::vector<std::size_t> wiredSources(const Lamp& lamp);

/// How many channels a wired source takes, from its own on.
[[nodiscard]] std::size_t channelCount(const Lamp& lamp, std::size_t source);

/// The lamp's sources in ascending order of their channels.
[[nodiscard]] std::vector<std::size_t> sourcesByChannel(const Lamp& lamp);

/// Two wired sources whose channels meet, if any do.
[[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> channelClash(const Lamp& lamp);

} // namespace beamwright
