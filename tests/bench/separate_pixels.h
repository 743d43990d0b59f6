#pragma once

#include "core/lamp/mix.h"

namespace beamwright::bench {

/// A pixel module as separate sources on its own grid: one for the image of each pixel, and a last one for the
/// stray light of all. With stray light in each source, a sparse matrix would have no zeros.
[[nodiscard]] std::vector<Term> separatePixels(const PixelArray& array);

/// The weights of a sum's terms or, for a pixel module, of those sources.
[[nodiscard]] std::vector<float> weightsOf(const Mix& mix);

} // namespace beamwright::bench
