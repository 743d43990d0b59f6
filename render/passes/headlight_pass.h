#pragma once

#include "render/passes/beam_texture.h"
#include "render/passes/g_buffer.h"
#include "render/passes/shadow_pass.h"

namespace beamwright {

/// Adds one layer's luminance and measured lux, on the pixels that its light volume covers.
class HeadlightPass {
public:
    HeadlightPass();

    /// What a layer shines with.
    struct Shining {
        const Layer& layer;
        const BeamTexture& candela;
        std::optional<RoadQuantity> quantity; ///< Without it, the layer adds no lux.
        const ShadowMap* shadows = nullptr;
    };

    void add(const GBuffer& surfaces, const Shot& shot, const Shining& shining, const gl::Target& light);

private:
    /// Compiled when first needed, so that a view pays only for what it has.
    [[nodiscard]] const gl::Program& programFor(bool uneven, bool retro, bool shadowed);

    std::map<std::string, gl::Program> programs_;
    gl::Triangles volume_;
};

} // namespace beamwright
