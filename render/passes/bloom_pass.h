#pragma once

#include "render/gl/program.h"

namespace beamwright {

/// The glow around bright surfaces, at the resolution of a pyramid's first level.
struct Bloom {
    explicit Bloom(PixelSize size) : across(size, {GL_RGBA32F}), glow(size, {GL_RGBA32F}) {
        glow.texture().interpolate();
    }

    gl::Target across;
    gl::Target glow;
};

class BloomPass {
public:
    /// Blurs what is brighter than `threshold` cd/m^2.
    void draw(const gl::Target& reduced, double threshold, const Bloom& bloom);

private:
    gl::Variants programs_{"fullscreen.vert", "bloom.frag"};
};

} // namespace beamwright
