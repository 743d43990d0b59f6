#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace beamwright {

/// The surface that each pixel shows. Positions are stored, not rebuilt from depth, so that lux is exact far
/// away.
class GBuffer {
public:
    explicit GBuffer(PixelSize size)
        : target_(size, {GL_RGBA32F, GL_RGBA16F, GL_RGBA16F, GL_DEPTH_COMPONENT32F}) {}

    [[nodiscard]] const gl::Target& target() const { return target_; }
    [[nodiscard]] const gl::Texture& positions() const { return target_.texture(0); }
    [[nodiscard]] const gl::Texture& reflectances() const { return target_.texture(2); }

    /// Takes texture units 0 to 2.
    void bindTo(const gl::Program& program) const {
        program.set("positions", 0, positions());
        program.set("normals", 1, target_.texture(1));
        program.set("reflectances", 2, reflectances());
    }

private:
    gl::Target target_;
};

/// Upside down, so that row 0 of every target is the top of the picture. Front faces therefore run clockwise.
[[nodiscard]] inline glm::dmat4 clipFromWorld(const Shot& shot) {
    return clipFromWorld(shot.camera, {shot.area.left, shot.area.right, shot.area.top, shot.area.bottom});
}

} // namespace beamwright
