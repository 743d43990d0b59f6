#pragma once

#include "core/lamp/mix.h"
#include "render/gl/program.h"

namespace beamwright {

/// The combiner as Rüddenklau et al. describe it, to measure ours against: each source as a 900 x 900 texture
/// of the forward half-sphere, and one additive draw per source over all of an R32F target of that size. It
/// draws no picture. Needs a current OpenGL context.
class PaperCombiner {
public:
    /// Beyond these, sources take turns with the textures, which costs as much time and far less memory.
    static constexpr std::size_t mostTextures = 128;

    explicit PaperCombiner(std::shared_ptr<const Mix> mix);

    /// Returns once the device has finished.
    void combine();

    /// The largest difference from the product's sum, as a share of the peak.
    [[nodiscard]] double error() const;

    [[nodiscard]] std::size_t textureBytes() const { return textures_.size() * size.count() * sizeof(float); }

private:
    static constexpr PixelSize size{900, 900};

    std::shared_ptr<const Mix> mix_;
    gl::Variants shaders_{"fullscreen.vert", "paper_combiner.frag"};
    gl::Target target_;
    std::vector<gl::Texture> textures_;
};

} // namespace beamwright
