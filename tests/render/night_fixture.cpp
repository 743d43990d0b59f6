#include "tests/render/night_fixture.h"

#include "core/photometry/light_colour.h"
#include "core/scene/shapes.h"

namespace beamwright::test {

void NightFrame::look(Scene scene, const glm::dvec3& eye, const glm::dvec3& toward, double halfWidth,
                      PixelSize size) {
    const Direction direction = directionOf(toward);
    const glm::dmat3 axes = poseOf({}, {direction.h, direction.v, {}}).parentFromLocal;
    const double halfHeight = halfWidth * size.height / size.width;
    frame.shot = {std::make_shared<const Scene>(std::move(scene)),
                  {.eye = eye, .forward = axes[0], .up = axes[2]},
                  {-halfWidth, halfWidth, -halfHeight, halfHeight},
                  size};
    valueOf(viewport.light(frame));
}

Field NightFrame::luminances() const {
    const std::array<Field, 3> colours = valueOf(viewport.luminance());
    Field field = colours[0];
    for (std::size_t i = 0; i < field.values.size(); ++i) {
        field.values[i] = luminanceOf({colours[0].values[i], colours[1].values[i], colours[2].values[i]});
    }
    return field;
}

glm::dvec3 NightFrame::shownAt(const Picture& picture, int column, int row) {
    const auto linear = [&](unsigned shift) {
        const double coded = (picture.pixels.at(row * picture.size.width + column) >> shift & 0xFFU) / 255.0;
        return coded <= 0.04045 ? coded / 12.92 : std::pow((coded + 0.055) / 1.055, 2.4);
    };
    return {linear(16), linear(8), linear(0)};
}

Scene NightFrame::floorOf(const Material& material) {
    Mesh floor{material, {}};
    addQuad(floor, {-1000, -1000, 0}, {2000, 0, 0}, {0, 2000, 0});
    return {{{makeShape({floor})}}};
}

Scene NightFrame::skyOf(double luminance) {
    return {.sky = {glm::dvec3(luminance), glm::dvec3(luminance)}};
}

} // namespace beamwright::test
