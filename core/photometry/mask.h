#pragma once

#include "core/photometry/field.h"

namespace beamwright {

/// What a stencil or a picture has at one place: a level, and how far it covers what was there. Both are 0
/// to 1.
struct Ink {
    float level = 0.0F;
    float cover = 0.0F;
};

/// A grey picture, row by row from the top.
struct Mask {
    PixelSize size;
    std::vector<Ink> inks;
};

} // namespace beamwright
