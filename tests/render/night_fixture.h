#pragma once

#include "render/viewport.h"
#include "tests/support/files.h"

namespace beamwright::test {

/// A viewport on scenes of a few surfaces, whose shaders' output is read back.
class NightFrame : public ::testing::Test {
protected:
    /// `halfWidth` is a tangent. The picture's pixels are square.
    void look(Scene scene, const glm::dvec3& eye, const glm::dvec3& toward, double halfWidth, PixelSize size);

    /// In cd/m^2.
    [[nodiscard]] Field luminances() const;

    /// The linear red, green and blue that the screen shows at a pixel.
    [[nodiscard]] static glm::dvec3 shownAt(const Picture& picture, int column, int row);

    /// A level square of 2 km about the origin.
    [[nodiscard]] static Scene floorOf(const Material& material);

    /// A scene of nothing but a sky that is grey all over.
    [[nodiscard]] static Scene skyOf(double luminance);

    /// One that the G-buffer holds exactly.
    static constexpr double grey = 4.0 / 9.0;

    Viewport viewport{valueOf(createHeadlessContext().and_then(Renderer::create))};
    Frame frame;
};

} // namespace beamwright::test
