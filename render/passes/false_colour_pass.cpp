#include "render/passes/false_colour_pass.h"

namespace beamwright {
namespace {

constexpr PixelSize tableSize{std::tuple_size_v<ColourTable>, 1};

} // namespace

FalseColourPass::FalseColourPass() : colours_(tableSize, GL_RGBA8) {}

void FalseColourPass::draw(const GBuffer& surfaces, const gl::Target& light, const FalseColourLook& look) {
    if (map_ != look.map) {
        colours_.upload({0, 0}, tableSize, tableSize.width, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                        colourTable(look.map).data());
        map_ = look.map;
    }
    const gl::Program& program = shaders_.use();
    program.set("light", 4, light.texture());
    surfaces.bindTo(program);
    program.set("colours", 5, colours_);
    program.set("logScale", glm::vec2(std::log2(look.scale.lowest), std::log2(look.scale.highest)));
    shaders_.coverTarget();
}

} // namespace beamwright
