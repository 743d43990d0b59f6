#pragma once

#include "render/passes/g_buffer.h"

namespace beamwright {

/// Adds what is too small or too bright to be a surface, each as a few triangles that face the camera.
class SpritePass {
public:
    /// The lamps themselves. However few pixels one covers, they give the eye its lux.
    void addGlints(const GBuffer& surfaces, std::span<const SeenLamp> lamps, const gl::Target& light);

    /// The light that the eye scatters around each: 10 E / angle^3, as far as it shows at that grey level.
    void addHalos(const GBuffer& surfaces, std::span<const SeenLamp> lamps, double greyLevel,
                  const gl::Target& light);

    /// Four diagonal streaks from each that is shown as white (Wang et al., equation 5).
    void addStreaks(const GBuffer& surfaces, std::span<const SeenLamp> lamps, const NaturalLook& look,
                    const gl::Target& light);

    void addParticles(const GBuffer& surfaces, std::span<const Particle> particles, const gl::Target& light);

    /// A parallelogram around a point, in pixels.
    struct Sprite {
        glm::vec3 anchor{0.0F}; ///< Its z is the depth.
        glm::vec2 along{0.0F};
        glm::vec2 across{0.0F};
        glm::vec4 colour{0.0F};
    };

private:
    void draw(const GBuffer& surfaces, const char* kind, std::span<const Sprite> sprites,
              const gl::Target& light);

    gl::Variants programs_{"sprite.vert", "sprite.frag"};
};

} // namespace beamwright
