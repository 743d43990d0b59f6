#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// What scatters light on its way.
struct Air {
    double scattering = 0.0; ///< Per metre.
    double extinction = 0.0;
    double reach = 0.0;    ///< The metres from the eye that count.
    bool droplets = false; ///< Otherwise it scatters alike all round.

    /// As shaders/scatter.glsl takes it.
    [[nodiscard]] glm::vec4 packed() const { return {scattering, extinction, reach, droplets ? 1.0 : 0.0}; }
};

/// Droplets absorb nothing: all that they take from a beam, they scatter.
[[nodiscard]] Air fogOf(const Weather& weather);

/// Scattered light, at a third of a view's resolution.
struct Haze {
    explicit Haze(PixelSize view);

    gl::Target gathered;
    gl::Target smoothed;
};

/// Adds the scattered light that has been gathered to a picture's luminance.
class HazePass {
public:
    void add(const GBuffer& surfaces, const Haze& haze, const Air& air, const gl::Target& light);

private:
    gl::Variants programs_{"fullscreen.vert", "haze.frag"};
};

} // namespace beamwright
