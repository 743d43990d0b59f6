#pragma once

#include "core/world/stage.h"
#include "render/renderer.h"

namespace beamwright::test {

struct Agreement {
    std::size_t litPixels = 0; ///< Where the shaders or the CPU give any light at all.
    double shareWithinOnePercent = 0.0;
};

/// Compares the lux read back from the shaders with the CPU's, at the point that each pixel's centre shows.
[[nodiscard]] Agreement shaderAgreement(const Renderer& renderer, const Frame& frame);

[[nodiscard]] Frame frameOf(const Stage& stage, Beam beam, PixelSize size = {240, 135});

/// Expects 1 % on 99 % of lit pixels on wall, road and sphere, with either combiner.
void expectShadersToAgree(const Renderer& renderer, const Lighting& lighting);

} // namespace beamwright::test
