#pragma once

#include "render/gl/program.h"

namespace beamwright {

/// A picture's luminance at a quarter of its resolution, a sixteenth, and so on to one pixel.
struct Pyramid {
    explicit Pyramid(PixelSize view);

    std::vector<gl::Target> levels;
};

/// Finds the log-average luminance of a picture by down-sampling.
class MeterPass {
public:
    /// Fills the first level, which bloom uses too.
    void reduce(const gl::Target& light, const Pyramid& pyramid);

    /// From the first level, in cd/m^2.
    [[nodiscard]] double logAverage(const Pyramid& pyramid, PixelSize view);

private:
    void draw(const gl::Target& finer, const gl::Target& coarser, bool first);

    gl::Variants programs_{"fullscreen.vert", "reduce.frag"};
};

} // namespace beamwright
