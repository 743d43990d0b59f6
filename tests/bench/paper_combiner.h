#pragma once

#include "core/lamp/beam.h"
#include "render/gl/program.h"

namespace beamwright::bench {

/// The combiner as Rüddenklau et al. describe it: each source padded to a 900 x 900 texture, and one additive
/// draw per source over all of an R32F target of that size. Needs a current OpenGL context.
class PaperCombiner {
public:
    explicit PaperCombiner(const Mix& mix);

    /// Returns once the device has finished.
    void combine() const;

    /// The largest difference from the product's sum, as a share of the peak.
    [[nodiscard]] double error() const;

    [[nodiscard]] std::size_t textureBytes() const { return textures_.size() * size.count() * sizeof(float); }

private:
    static constexpr PixelSize size{900, 900};

    const Mix* mix_;
    gl::FullScreenProgram program_;
    gl::Target target_;
    std::vector<gl::Texture> textures_;
};

} // namespace beamwright::bench
