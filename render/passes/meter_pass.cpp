#include "render/passes/meter_pass.h"

#include <cmath>

namespace beamwright {

Pyramid::Pyramid(PixelSize view) {
    for (PixelSize size = view; levels.empty() || size.count() > 1;) {
        size = {(size.width + 3) / 4, (size.height + 3) / 4};
        levels.push_back({size, {GL_RGBA32F}});
    }
}

void MeterPass::draw(const gl::Target& finer, const gl::Target& coarser, bool first) {
    coarser.bind();
    gl::blendNothing();
    programs_.use({{"FIRST", first}}).set("finer", 0, finer.texture());
    programs_.coverTarget();
}

void MeterPass::reduce(const gl::Target& light, const Pyramid& pyramid) {
    draw(light, pyramid.levels.front(), true);
}

double MeterPass::logAverage(const Pyramid& pyramid, PixelSize view) {
    for (std::size_t level = 1; level < pyramid.levels.size(); ++level) {
        draw(pyramid.levels[level - 1], pyramid.levels[level], false);
    }
    return std::exp(pyramid.levels.back().texelAt({0, 0}).a / static_cast<double>(view.count()));
}

} // namespace beamwright
