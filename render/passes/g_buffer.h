#pragma once

#include "render/frame/frame.h"
#include "render/gl/program.h"

namespace beamwright {

/// The surface that each pixel shows. shaders/g_buffer.glsl packs and unpacks it.
class GBuffer {
public:
    explicit GBuffer(PixelSize size);

    /// Empties it and makes it the target for `shot`.
    void begin(const Shot& shot, const Weather& weather);

    /// What it was begun for.
    [[nodiscard]] const Shot& shot() const { return shot_; }
    [[nodiscard]] const Weather& weather() const { return weather_; }

    /// A parallel camera is an instrument, which looks through no air and at no lamp.
    [[nodiscard]] bool isSeenByAnEye() const { return shot_.camera.projection == Projection::Perspective; }
    [[nodiscard]] bool isFoggy() const { return weather_.visibility > 0.0; }

    /// Per metre, on the light's way to a surface and on its way to the camera.
    [[nodiscard]] glm::vec2 extinctions() const {
        return {weather_.extinction(), isSeenByAnEye() ? weather_.extinction() : 0.0};
    }

    /// A target for light, which shares its depths.
    [[nodiscard]] gl::Target lightTarget() const;

    /// 1 where a pixel shows road, paving or grass, and 0 elsewhere.
    [[nodiscard]] Field ground() const;

    /// Gives a program that includes g_buffer.glsl what it uses of it. Takes texture units 0 to 3.
    void bindTo(const gl::Program& program) const;

    /// Pixel (x, y) shows the point origin * (x, y, 1) + depth * ray * (x, y, 1), measured from `from`.
    [[nodiscard]] glm::mat3 originFromPixel(const glm::dvec3& from) const;
    [[nodiscard]] glm::mat3 rayFromPixel() const { return rayFromPixel_; }

    bool retroreflects = false; ///< Whether any surface in it may.

private:
    gl::Target target_;
    Shot shot_;
    Weather weather_;
    glm::dmat3 originFromPixel_{0.0};
    glm::dmat3 rayFromPixel_{0.0};
};

/// Upside down, so that row 0 of every target is the top of the picture. Front faces therefore run clockwise.
[[nodiscard]] glm::dmat4 clipFromWorld(const Shot& shot);

} // namespace beamwright
