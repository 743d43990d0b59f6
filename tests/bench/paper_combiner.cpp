#include "tests/bench/paper_combiner.h"

#include <algorithm>

namespace beamwright::bench {
namespace {

constexpr const char* weighting = R"(#version 330 core
uniform sampler2D source;
uniform float level;
out float candela;
void main() {
    candela = level * texelFetch(source, ivec2(gl_FragCoord.xy), 0).r;
})";

/// V starts at -29.9 deg in the lamp and at -89.9 deg in the texture, in steps of 0.2 deg.
std::vector<float> padded(const Distribution& distribution, PixelSize size) {
    std::vector<float> texels(size.count());
    std::ranges::copy(distribution.allSamples(), texels.begin() + std::ptrdiff_t{300} * size.width);
    return texels;
}

} // namespace

PaperCombiner::PaperCombiner(const Mix& mix) : mix_(&mix), program_(weighting), target_(size, {GL_R32F}) {
    for (const Term& term : mix.terms) {
        textures_.emplace_back(size, GL_R32F)
            .upload({0, 0}, size, size.width, GL_RED, GL_FLOAT, padded(*term.distribution, size).data());
    }
}

void PaperCombiner::combine() const {
    target_.clear();
    gl::blendAdd();
    program_.use();
    for (std::size_t i = 0; i < textures_.size(); ++i) {
        program_.set("source", 0, textures_[i]);
        program_.set("level", mix_->terms[i].weight);
        program_.draw();
    }
    glFinish();
}

double PaperCombiner::error() const {
    std::vector<float> texels(size.count());
    target_.read(GL_RED, GL_FLOAT, texels.data());
    const std::vector<float> expected = padded(mix_->sum, size);
    float worst = 0.0F;
    for (std::size_t i = 0; i < texels.size(); ++i) {
        worst = std::max(worst, std::abs(texels[i] - expected[i]));
    }
    return worst / mix_->peak.intensity.value;
}

} // namespace beamwright::bench
