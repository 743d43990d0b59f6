#include "render/viewport.h"

#include "render/passes/pipeline.h"

namespace beamwright {

struct Viewport::Buffers {
    explicit Buffers(PixelSize size)
        : surfaces(size), standardLight(size, {GL_RGBA32F}), light(size, {GL_RGBA32F}),
          picture(size, {GL_RGBA8}) {}

    /// One channel of the HDR target.
    [[nodiscard]] Field channel(std::size_t index) {
        readBack.resize(4 * light.size().count());
        light.read(GL_RGBA, GL_FLOAT, readBack.data());
        Field field{light.size(), std::vector<float>(light.size().count())};
        for (std::size_t i = 0; i < field.values.size(); ++i) {
            field.values[i] = readBack[4 * i + index];
        }
        return field;
    }

    std::optional<Shot> shot; ///< That which `surfaces` and `standardLight` hold.
    GBuffer surfaces;
    gl::Target standardLight;
    gl::Target light; ///< rgb: luminance in cd/m^2; a: the headlamps' lux.
    gl::Target picture;
    std::vector<float> readBack;
};

namespace {

constexpr const char* notLit = "no frame has been lit yet.";

} // namespace

Viewport::Viewport(const Renderer& renderer) : pipeline_(renderer.pipeline_) {}

Viewport::~Viewport() {
    std::ignore = pipeline_->context->makeCurrent();
}

Status Viewport::light(const Frame& frame) {
    const Shot& shot = frame.shot;
    return pipeline_->run([&] {
        if (!buffers_ || buffers_->light.size() != shot.size) {
            buffers_.reset();
            buffers_ = std::make_unique<Buffers>(shot.size);
        }
        Buffers& buffers = *buffers_;
        if (buffers.shot != shot) {
            buffers.shot.reset();
            pipeline_->geometry.draw(shot, pipeline_->shapes, buffers.surfaces);
            pipeline_->sky.draw(buffers.surfaces, shot.scene->sky, buffers.standardLight);
            pipeline_->standardLights.add(buffers.surfaces, shot.scene->lights, buffers.standardLight);
            buffers.shot = shot;
        }
        buffers.light.copyFrom(buffers.standardLight);
        const auto shine = [&](const Beam& beam, std::optional<RoadQuantity> quantity) {
            for (const Layer& layer : beam.layers) {
                const BeamTexture& candela = pipeline_->combiner.textureOf(layer.mix, frame.combiner);
                const ShadowMap* shadows =
                    frame.shadows ? &pipeline_->shadows.mapOf(shot.scene, layer.pose, pipeline_->shapes)
                                  : nullptr;
                pipeline_->headlights.add(buffers.surfaces, shot, {layer, candela, quantity, shadows},
                                          buffers.light);
            }
        };
        shine(frame.beam, frame.quantity);
        shine(frame.otherBeams, std::nullopt);
    });
}

Result<Field> Viewport::lux() const {
    if (!buffers_) {
        return fail(notLit);
    }
    Field field;
    return pipeline_->run([&] { field = buffers_->channel(3); }).map([&] { return std::move(field); });
}

Result<std::array<Field, 3>> Viewport::luminance() const {
    if (!buffers_) {
        return fail(notLit);
    }
    std::array<Field, 3> fields;
    return pipeline_->run([&] {
                        fields = {buffers_->channel(0), buffers_->channel(1), buffers_->channel(2)};
                    })
        .map([&] { return std::move(fields); });
}

Result<double> Viewport::luminanceAt(const glm::dvec2& share) const {
    if (!buffers_) {
        return fail(notLit);
    }
    const glm::ivec2 size(buffers_->light.size().width, buffers_->light.size().height);
    glm::vec4 texel(0.0F);
    return pipeline_
        ->run([&] {
            texel = buffers_->light.texelAt(
                glm::clamp(glm::ivec2(share * glm::dvec2(size)), glm::ivec2(0), size - 1));
        })
        .map([&]() -> double { return luminanceOf(texel); });
}

Result<Picture> Viewport::show(const Look& look) {
    return display(look, 1.0F);
}

Result<Picture> Viewport::smooth(Frame frame, const Look& look, int round) {
    // Steps of the plastic number's inverse powers spread any count of samples evenly over the pixel.
    const auto offset = [&](double step) { return std::fmod(0.5 + step * round, 1.0) - 0.5; };
    Area& area = frame.shot.area;
    const double across = offset(0.7548776662) * area.width() / frame.shot.size.width;
    const double up = offset(0.5698402910) * area.height() / frame.shot.size.height;
    area = {area.left + across, area.right + across, area.bottom + up, area.top + up};
    return light(frame).and_then([&] { return display(look, 1.0F / static_cast<float>(round + 1)); });
}

Result<Picture> Viewport::display(const Look& look, float weight) {
    if (!buffers_) {
        return fail(notLit);
    }
    Picture picture{buffers_->picture.size(), std::vector<std::uint32_t>(buffers_->picture.size().count())};
    return pipeline_
        ->run([&] {
            buffers_->picture.bind();
            gl::blendAverage(weight);
            if (const auto* natural = std::get_if<NaturalLook>(&look)) {
                pipeline_->toneMap.draw(buffers_->light, *natural);
            } else {
                pipeline_->falseColour.draw(buffers_->surfaces, buffers_->light,
                                            std::get<FalseColourLook>(look));
            }
            buffers_->picture.read(GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, picture.pixels.data());
        })
        .map([&] { return std::move(picture); });
}

} // namespace beamwright
