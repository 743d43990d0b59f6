#pragma once

#include "render/frame/frame.h"
#include "render/gl/program.h"
#include "render/passes/beam_texture.h"
#include "render/passes/upload_cache.h"

#include <list>

namespace beamwright {

/// Puts a layer's sum on the device: formed there by the combiner shader, or uploaded from the CPU.
class CombinerPass {
public:
    CombinerPass();

    /// Formed once per mix, however many views ask. Sources that the device cannot hold, or on several grids,
    /// are summed on the CPU.
    [[nodiscard]] const BeamTexture& textureOf(const std::shared_ptr<const Mix>& mix, Combiner combiner);

    [[nodiscard]] bool fitsDevice(const Mix& mix) const;

private:
    /// The photometry of a layer's sources on the device. It stays while only their levels change.
    struct Atlas {
        explicit Atlas(std::span<const Term> terms);

        [[nodiscard]] bool holds(std::span<const Term> terms) const;

        std::vector<std::weak_ptr<const Distribution>> sources;
        gl::Object samples{gl::Kind::Buffer};
        gl::Object sampler{gl::Kind::Texture};
        gl::Object windows{gl::Kind::Buffer};
        gl::Object weights{gl::Kind::Buffer};
        gl::Object instances{gl::Kind::VertexArray};
    };

    [[nodiscard]] const Atlas& atlasOf(std::span<const Term> terms);
    void draw(const Mix& mix, const BeamTexture& target);

    gl::Program program_;
    bool software_;
    std::size_t mostSamples_;
    std::list<Atlas> atlases_; ///< The most recently used first.
    UploadCache<Mix, BeamTexture> drawn_;
    UploadCache<Mix, BeamTexture> uploaded_;
};

} // namespace beamwright
