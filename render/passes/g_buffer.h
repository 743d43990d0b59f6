#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace beamwright {

/// The surface that each pixel shows. shaders/g_buffer.glsl packs and unpacks it.
class GBuffer {
public:
    explicit GBuffer(PixelSize size);

    /// Empties it and makes it the target for `shot`.
    void begin(const Shot& shot);

    /// Gives a program that includes g_buffer.glsl what it uses of it. Takes texture units 0 to 3.
    void bindTo(const gl::Program& program) const;

    /// Pixel (x, y) shows the point origin * (x, y, 1) + depth * ray * (x, y, 1), measured from `from`.
    [[nodiscard]] glm::mat3 originFromPixel(const glm::dvec3& from) const;
    [[nodiscard]] glm::mat3 rayFromPixel() const { return rayFromPixel_; }

    bool retroreflects = false; ///< Whether any surface in it may.

private:
    gl::Target target_;
    glm::dmat3 originFromPixel_{0.0};
    glm::dmat3 rayFromPixel_{0.0};
};

/// Upside down, so that row 0 of every target is the top of the picture. Front faces therefore run clockwise.
[[nodiscard]] glm::dmat4 clipFromWorld(const Shot& shot);

} // namespace beamwright
