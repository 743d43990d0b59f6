#pragma once

#include "render/passes/haze_pass.h"
#include "render/passes/upload_cache.h"

namespace beamwright {

/// Draws many lamps, each only on the pixels that its light volume holds (Wang et al.).
class LampPass {
public:
    LampPass();

    /// The luminance of the surfaces around them, and their streaks on a wet road.
    void add(const GBuffer& surfaces, std::span<const PlacedLamp> lamps, const gl::Target& light);

    /// What the air scatters of their light.
    void scatter(const GBuffer& surfaces, std::span<const PlacedLamp> lamps, const Air& air, const Haze& haze);

private:
    struct Uploaded {
        gl::Texture candela;
        bool shinesUpward = false;
    };

    /// Sets all that the shaders need of a lamp, and gives the frame in which its volume is a prism of radius
    /// and height 1.
    glm::dmat4 setLamp(const gl::Program& program, const GBuffer& surfaces, const PlacedLamp& lamp,
                       double gain = 1.0);
    [[nodiscard]] const gl::Program& use(const GBuffer& surfaces, const char* variant);
    void addStreaks(const GBuffer& surfaces, std::span<const PlacedLamp> lamps);

    gl::Variants programs_;
    gl::Triangles prism_;
    gl::Triangles square_;
    UploadCache<Luminaire, Uploaded> luminaires_;
};

} // namespace beamwright
