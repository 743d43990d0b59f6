#pragma once

#include "core/lamp/beam.h"
#include "core/night/precipitation.h"
#include "core/scene/scene.h"
#include "core/scene/seen_lamp.h"
#include "core/scene/spot.h"
#include "render/frame/look.h"

namespace beamwright {

/// Who sums the sources for the viewports. Numbers always come from the CPU.
enum class Combiner : std::uint8_t {
    Automatic, ///< The shader on a graphics card, the CPU on a software rasteriser.
    Shader,
    Cpu
};
inline constexpr Names<Combiner, 3> combinerNames{{"auto", "shader", "cpu"}};

/// What is seen, from where, at how many pixels.
struct Shot {
    std::shared_ptr<const Scene> scene;
    Camera camera;
    Area area;
    PixelSize size;

    bool operator==(const Shot&) const = default;
};

/// All that light and measurement depend on.
struct Frame {
    Shot shot;
    Beam beam; ///< Its weather is that of the whole frame.
    RoadQuantity quantity = RoadQuantity::Facing;
    Combiner combiner = Combiner::Automatic;
    Beam otherBeams; ///< Of other road users. They add luminance, and no lux.
    bool shadows = false;
    std::vector<SeenLamp>
        headlamps; ///< Those that the camera may look into. The scene's own lamps need no entry.
    std::vector<Particle> particles; ///< They are drawn, and not measured.
};

/// sRGB pixels as 0xAARRGGBB, row by row from the top.
struct Picture {
    PixelSize size;
    std::vector<std::uint32_t> pixels;
};

} // namespace beamwright
