#include "render/passes/beam_texture.h"

#include <algorithm>
#include <bit>

namespace beamwright {
namespace {

constexpr int fold = BeamTexture::fold;

PixelSize folded(PixelSize size) {
    return {std::min(size.width, fold), (size.width + fold - 1) / fold * size.height};
}

/// Fills `row` with the bins and then the angles, and returns how many samples the search must pass at most.
std::size_t describeAxis(const Axis& axis, std::vector<float>& row) {
    constexpr int bins = BeamTexture::Angles::bins;
    const auto sampleBelow = [&](double bin) {
        const double angle = std::lerp(axis.front(), axis.back(), std::clamp(bin / bins, 0.0, 1.0));
        return axis.locate(angle).value_or(Axis::Position{}).index;
    };
    std::size_t longestSearch = 0;
    for (int bin = 0; bin < bins; ++bin) {
        // A little beyond both ends, since the shader finds its bin in single precision.
        const std::size_t first = sampleBelow(bin - 0.05);
        longestSearch = std::max(longestSearch, sampleBelow(bin + 1.05) - first);
        row.push_back(static_cast<float>(first));
    }
    for (const double angle : axis.degrees()) {
        row.push_back(static_cast<float>(angle));
    }
    return longestSearch;
}

BeamTexture::Angles uploadAngles(const Grid& grid) {
    const auto length = static_cast<int>(std::max(grid.h.size(), grid.v.size())) + BeamTexture::Angles::bins;
    BeamTexture::Angles angles{gl::Texture(folded({length, 2}), GL_R32F)};
    for (const int axis : {0, 1}) {
        std::vector<float> row;
        angles.searchStrides[axis] =
            static_cast<int>(std::bit_floor(describeAxis(axis == 0 ? grid.h : grid.v, row)));
        for (int start = 0; start < std::ssize(row); start += fold) {
            const int count = std::min(fold, static_cast<int>(row.size()) - start);
            angles.texture.upload({0, axis + start / fold * 2}, {count, 1}, count, GL_RED, GL_FLOAT,
                                  &row[start]);
        }
    }
    return angles;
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
