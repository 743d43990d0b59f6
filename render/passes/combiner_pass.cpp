#include "render/passes/combiner_pass.h"

#include "render/gl/shader_sources.h"

#include <algorithm>

namespace beamwright {
namespace {

/// The attributes of combiner.vert that do not change with the levels.
struct Instance {
    glm::ivec4 window{0};
    GLint firstSample = 0;
};

std::size_t sampleCount(std::span<const Term> terms) {
    std::size_t count = 0;
    for (const Term& term : terms) {
        count += term.distribution->lit().size();
    }
    return count;
}

GLsizeiptr bytesOf(std::size_t floats) {
    return static_cast<GLsizeiptr>(floats * sizeof(float));
}

} // namespace

CombinerPass::Atlas::Atlas(std::span<const Term> terms) {
    glBindBuffer(GL_TEXTURE_BUFFER, samples.name());
    glBufferData(GL_TEXTURE_BUFFER, bytesOf(sampleCount(terms) + 1), nullptr, GL_STATIC_DRAW);
    std::vector<Instance> places;
    std::size_t filled = 0;
    for (const Term& term : terms) {
        const Window& lit = term.distribution->lit();
        glBufferSubData(GL_TEXTURE_BUFFER, bytesOf(filled), bytesOf(lit.size()),
                        term.distribution->litSamples().data());
        places.push_back({glm::ivec4(lit.column, lit.row, lit.columns, lit.rows), static_cast<GLint>(filled)});
        sources.emplace_back(term.distribution);
        filled += lit.size();
    }
    glBindTexture(GL_TEXTURE_BUFFER, sampler.name());
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R32F, samples.name());

    glBindVertexArray(instances.name());
    glBindBuffer(GL_ARRAY_BUFFER, windows.name());
    glBufferData(GL_ARRAY_BUFFER, std::ssize(std::as_bytes(std::span(places))), places.data(), GL_STATIC_DRAW);
    glVertexAttribIPointer(0, 4, GL_INT, sizeof(Instance), nullptr);
    glVertexAttribIPointer(1, 1, GL_INT, sizeof(Instance), gl::bufferOffset(offsetof(Instance, firstSample)));
    glBindBuffer(GL_ARRAY_BUFFER, weights.name());
    glVertexAttribPointer(2, 1, GL_FLOAT, GL_FALSE, 0, nullptr);
    for (const GLuint attribute : {0U, 1U, 2U}) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribDivisor(attribute, 1);
    }
    gl::throwOnError();
}

bool CombinerPass::Atlas::holds(std::span<const Term> terms) const {
    return std::ranges::equal(sources, terms, [](const auto& source, const Term& term) {
        return source.lock() == term.distribution;
    });
}

CombinerPass::CombinerPass()
    : program_(gl::shaderSource("combiner.vert"), gl::shaderSource("combiner.frag")),
      software_(gl::isSoftwareRasteriser()),
      mostSamples_(static_cast<std::size_t>(gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE))) {}

const BeamTexture& CombinerPass::textureOf(const std::shared_ptr<const Mix>& mix, Combiner combiner) {
    const bool wanted = combiner == Combiner::Shader || (combiner == Combiner::Automatic && !software_);
    const bool byShader = wanted && fitsDevice(*mix);
    return (byShader ? drawn_ : uploaded_).of(mix, [&] {
        BeamTexture texture(mix->sum.grid());
        if (byShader) {
            draw(*mix, texture);
        } else {
            texture.upload(mix->sum);
        }
        return texture;
    });
}

bool CombinerPass::fitsDevice(const Mix& mix) const {
    return !mix.pixels && mix.sum.grid().h.size() <= BeamTexture::fold &&
           sampleCount(mix.terms) < mostSamples_ && gridsOf(mix.terms).size() == 1;
}

const CombinerPass::Atlas& CombinerPass::atlasOf(std::span<const Term> terms) {
    const auto known = std::ranges::find_if(atlases_, [&](const Atlas& atlas) { return atlas.holds(terms); });
    if (known != atlases_.end()) {
        atlases_.splice(atlases_.begin(), atlases_, known);
        return atlases_.front();
    }
    // Aiming a module regroups the sources, so old atlases can outlast their use while their sources live on.
    constexpr std::size_t mostAtlases = 256;
    while (atlases_.size() >= mostAtlases) {
        atlases_.pop_back();
    }
    atlases_.remove_if([](const Atlas& atlas) {
        return std::ranges::any_of(atlas.sources, [](const auto& source) { return source.expired(); });
    });
    return atlases_.emplace_front(terms);
}

void CombinerPass::draw(const Mix& mix, const BeamTexture& target) {
    const Atlas& atlas = atlasOf(mix.terms);
    std::vector<float> weights(mix.terms.size());
    std::ranges::transform(mix.terms, weights.begin(), &Term::weight);
    glBindBuffer(GL_ARRAY_BUFFER, atlas.weights.name());
    glBufferData(GL_ARRAY_BUFFER, bytesOf(weights.size()), weights.data(), GL_STREAM_DRAW);

    const PixelSize size = target.candela().size();
    target.candela().bind();
    gl::blendAdd();
    program_.use();
    program_.set("gridSize", glm::vec2(size.width, size.height));
    program_.set("samples", 0);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_BUFFER, atlas.sampler.name());
    glBindVertexArray(atlas.instances.name());
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(weights.size()));
}

} // namespace beamwright
