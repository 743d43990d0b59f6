#include "render/passes/beam_texture.h"

#include <algorithm>

namespace beamwright {
namespace {

constexpr int fold = BeamTexture::fold;

PixelSize folded(PixelSize size) {
    return {std::min(size.width, fold), (size.width + fold - 1) / fold * size.height};
}

gl::Texture uploadAngles(const Grid& grid) {
    std::vector<float> angles;
    for (const Axis* axis : {&grid.h, &grid.v}) {
        for (const double angle : axis->degrees()) {
            angles.push_back(static_cast<float>(angle));
        }
    }
    const PixelSize size = folded({static_cast<int>(angles.size()), 1});
    angles.resize(size.count());
    gl::Texture texture(size, GL_R32F);
    texture.upload({0, 0}, size, size.width, GL_RED, GL_FLOAT, angles.data());
    return texture;
}

} // namespace

BeamTexture::BeamTexture(const Grid& grid)
    : gridSize_{static_cast<int>(grid.h.size()), static_cast<int>(grid.v.size())},
      candela_(folded(gridSize_), {GL_R32F}) {
    candela_.clear();
    if (!grid.h.isEven() || !grid.v.isEven()) {
        angles_ = uploadAngles(grid);
    }
}

void BeamTexture::upload(const Distribution& sum) const {
    const Window& lit = sum.lit();
    const auto first = static_cast<int>(lit.column);
    const auto columns = static_cast<int>(lit.columns);
    for (int start = first; start < first + columns;) {
        const int end = std::min(first + columns, (start / fold + 1) * fold);
        candela_.texture().upload({start % fold, start / fold * gridSize_.height + static_cast<int>(lit.row)},
                                  {end - start, static_cast<int>(lit.rows)}, columns, GL_RED, GL_FLOAT,
                                  &sum.litSamples()[start - first]);
        start = end;
    }
}

std::vector<float> BeamTexture::read() const {
    Field texels{candela_.size(), std::vector<float>(candela_.size().count())};
    candela_.read(GL_RED, GL_FLOAT, texels.values.data());
    std::vector<float> samples;
    samples.reserve(gridSize_.count());
    for (int row = 0; row < gridSize_.height; ++row) {
        for (int column = 0; column < gridSize_.width; ++column) {
            samples.push_back(texels.at(column % fold, column / fold * gridSize_.height + row));
        }
    }
    return samples;
}

} // namespace beamwright
