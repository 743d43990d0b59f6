#pragma once

#include "render/passes/beam_texture.h"
#include "render/passes/haze_pass.h"
#include "render/passes/shadow_pass.h"

namespace beamwright {

/// Draws what one layer of a beam lights.
class HeadlightPass {
public:
    HeadlightPass();

    /// What a layer shines with.
    struct Shining {
        const Layer& layer;
        const BeamTexture& candela;
        std::optional<RoadQuantity> quantity; ///< Without it, the layer adds no lux.
        const ShadowMap* shadows = nullptr;
        double gain = 1.0; ///< Of its luminance.
    };

    /// Its luminance and measured lux, on the pixels that its light volume covers.
    void add(const GBuffer& surfaces, const Shining& shining, const gl::Target& light);

    /// What the air scatters of it.
    void scatter(const GBuffer& surfaces, const Shining& shining, const Air& air, const Haze& haze);

private:
    gl::Variants programs_;
    gl::Variants scattering_;
    gl::Triangles volume_;
};

} // namespace beamwright
