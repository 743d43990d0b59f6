#pragma once

#include "render/renderer.h"

#include <array>

namespace beamwright {

class LitFrame;

/// The buffers of one view. While its shot stays the same, a frame costs only the headlight and display passes.
class Viewport {
public:
    explicit Viewport(const Renderer& renderer);
    Viewport(const Viewport&) = delete;
    Viewport& operator=(const Viewport&) = delete;
    ~Viewport();

    /// Lights the scene, sampling each pixel at its centre.
    [[nodiscard]] Status light(const Frame& frame);

    /// The headlamps' illuminance in the last frame lit, without any other light.
    [[nodiscard]] Result<Field> lux() const;

    /// The red, green and blue of the last frame lit, in cd/m^2.
    [[nodiscard]] Result<std::array<Field, 3>> luminance() const;

    /// In cd/m^2, at a share of the width from the left and of the height from the top.
    [[nodiscard]] Result<double> luminanceAt(const glm::dvec2& share) const;

    /// In cd/m^2, which an eye adapts to. No look has a part in it.
    [[nodiscard]] Result<double> logAverage() const;

    /// 1 where a pixel shows road, paving or grass, and 0 elsewhere.
    [[nodiscard]] Result<Field> ground() const;

    /// The last frame lit, for the eye.
    [[nodiscard]] Result<Picture> show(const Look& look);

    /// Smooths the edges of the picture last shown, by lighting `frame` at another place within each pixel and
    /// averaging. `round` counts from 1. Afterwards, light a frame again before reading values.
    [[nodiscard]] Result<Picture> smooth(Frame frame, const Look& look, int round);

private:
    /// What `read` makes of the last frame lit.
    template <typename Read>
    [[nodiscard]] auto fromFrame(Read read) const;

    [[nodiscard]] Result<Picture> display(const Look& look, float weight);

    std::shared_ptr<Pipeline> pipeline_;
    std::unique_ptr<LitFrame> frame_;
};

} // namespace beamwright
