#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace beamwright {

/// Draws luminance as a natural picture into the bound target.
class ToneMapPass {
public:
    ToneMapPass();

    void draw(const gl::Target& light, const NaturalLook& look) const;

private:
    gl::FullScreenProgram program_;
};

} // namespace beamwright
