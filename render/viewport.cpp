#include "render/viewport.h"

#include "render/lit_frame.h"

namespace beamwright {
namespace {

template <std::size_t Count>
std::array<Field, Count> channelsFrom(const gl::Target& light, std::size_t first) {
    std::vector<float> texels(4 * light.size().count());
    light.read(GL_RGBA, GL_FLOAT, texels.data());
    std::array<Field, Count> fields;
    for (std::size_t channel = 0; channel < Count; ++channel) {
        Field& field = fields.at(channel) = {light.size(), std::vector<float>(light.size().count())};
        for (std::size_t i = 0; i < field.values.size(); ++i) {
            field.values[i] = texels[4 * i + first + channel];
        }
    }
    return fields;
}

} // namespace

Viewport::Viewport(const Renderer& renderer) : pipeline_(renderer.pipeline_) {}

Viewport::~Viewport() {
    std::ignore = pipeline_->context->makeCurrent();
}

template <typename Read>
auto Viewport::fromFrame(Read read) const {
    decltype(read(*frame_)) value{};
    const Status status =
        frame_ ? pipeline_->run([&] { value = read(*frame_); }) : fail("no frame has been lit yet.");
    return status.map([&] { return std::move(value); });
}

Status Viewport::light(const Frame& frame) {
    return pipeline_->run([&] {
        if (!frame_ || frame_->light.size() != frame.shot.size) {
            frame_.reset();
            frame_ = std::make_unique<LitFrame>(*pipeline_, frame.shot.size);
        }
        frame_->draw(frame);
    });
}

Result<Field> Viewport::lux() const {
    return fromFrame([](const LitFrame& frame) { return std::move(channelsFrom<1>(frame.light, 3).front()); });
}

Result<std::array<Field, 3>> Viewport::luminance() const {
    return fromFrame([](const LitFrame& frame) { return channelsFrom<3>(frame.light, 0); });
}

Result<double> Viewport::luminanceAt(const glm::dvec2& share) const {
    return fromFrame([&](const LitFrame& frame) -> double {
        const glm::ivec2 size(frame.light.size().width, frame.light.size().height);
        return luminanceOf(
            frame.light.texelAt(glm::clamp(glm::ivec2(share * glm::dvec2(size)), glm::ivec2(0), size - 1)));
    });
}

Result<double> Viewport::logAverage() const {
    return fromFrame([](LitFrame& frame) { return frame.logAverage(); });
}

Result<Field> Viewport::ground() const {
    return fromFrame([](const LitFrame& frame) { return frame.surfaces.ground(); });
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
    return fromFrame([&](LitFrame& frame) {
        std::visit([&](const auto& kind) { frame.show(kind, weight); }, look);
        Picture picture{frame.picture.size(), std::vector<std::uint32_t>(frame.picture.size().count())};
        frame.picture.read(GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, picture.pixels.data());
        return picture;
    });
}

} // namespace beamwright
