#include "render/passes/paper_combiner.h"

#include <algorithm>

namespace beamwright {
namespace {

/// In steps of 0.2 deg from -89.9 deg on.
std::vector<float> paperTexels(const Distribution& light, PixelSize size) {
    const auto placesOn = [](const Axis& axis, int count) {
        std::vector<std::optional<Axis::Position>> places(count);
        for (int i = 0; i < count; ++i) {
            places[i] = axis.locate(tidyAngle(-89.9 + 0.2 * i));
        }
        return places;
    };
    const auto columns = placesOn(light.grid().h, size.width);
    std::vector<float> texels;
    texels.reserve(size.count());
    for (const auto& row : placesOn(light.grid().v, size.height)) {
        for (const auto& column : columns) {
            texels.push_back(row && column ? static_cast<float>(light.interpolate(*column, *row)) : 0.0F);
        }
    }
    return texels;
}

} // namespace

PaperCombiner::PaperCombiner(std::shared_ptr<const Mix> mix) : mix_(std::move(mix)), target_(size, {GL_R32F}) {
    for (const Term& term : std::span(mix_->terms).first(std::min(mix_->terms.size(), mostTextures))) {
        textures_.emplace_back(size, GL_R32F)
            .upload({0, 0}, size, size.width, GL_RED, GL_FLOAT, paperTexels(*term.distribution, size).data());
    }
}

void PaperCombiner::combine() {
    target_.clear();
    gl::blendAdd();
    const gl::Program& program = shaders_.use();
    for (std::size_t i = 0; i < mix_->terms.size(); ++i) {
        program.set("source", 0, textures_[i % textures_.size()]);
        program.set("level", mix_->terms[i].weight);
        shaders_.coverTarget();
    }
    glFinish();
}

double PaperCombiner::error() const {
    std::vector<float> texels(size.count());
    target_.read(GL_RED, GL_FLOAT, texels.data());
    const std::vector<float> expected = paperTexels(mix_->sum, size);
    float worst = 0.0F;
    for (std::size_t i = 0; i < texels.size(); ++i) {
        worst = std::max(worst, std::abs(texels[i] - expected[i]));
    }
    return worst / mix_->peak.intensity.value;
}

} // namespace beamwright
