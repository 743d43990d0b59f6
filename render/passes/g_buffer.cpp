#include "render/passes/g_buffer.h"

#include <glm/geometric.hpp>

namespace beamwright {

GBuffer::GBuffer(PixelSize size)
    : target_(size, {GL_R32F, GL_RG16, GL_RGB10_A2, GL_RGB10_A2, GL_DEPTH_COMPONENT32F}) {}

void GBuffer::begin(const Shot& shot, const Weather& weather) {
    shot_ = shot;
    weather_ = weather;
    const Camera& camera = shot.camera;
    const Area& area = shot.area;
    const glm::dvec3 right = glm::cross(camera.forward, camera.up);
    const glm::dmat3 onPlane{right * area.width() / static_cast<double>(shot.size.width),
                             -camera.up * area.height() / static_cast<double>(shot.size.height),
                             right * area.left + camera.up * area.top};
    const auto fixed = [](const glm::dvec3& vector) {
        return glm::dmat3(glm::dvec3(0.0), glm::dvec3(0.0), vector);
    };
    const double parallel = camera.projection == Projection::Parallel ? 1.0 : 0.0;
    originFromPixel_ = fixed(camera.eye) + parallel * onPlane;
    rayFromPixel_ = fixed(camera.forward) + (1.0 - parallel) * onPlane;
    retroreflects = false;
    target_.clear();
}

gl::Target GBuffer::lightTarget() const {
    gl::Target light(target_.size(), {GL_RGBA32F});
    light.borrowDepths(target_);
    return light;
}

Field GBuffer::ground() const {
    // Only the ground retroreflects as a rough surface.
    Field field{target_.size(), std::vector<float>(target_.size().count())};
    target_.read(GL_GREEN, GL_FLOAT, field.values.data(), 3);
    std::ranges::transform(field.values, field.values.begin(),
                           [](float gain) { return gain > 0.0F ? 1.0F : 0.0F; });
    return field;
}

void GBuffer::bindTo(const gl::Program& program) const {
    int unit = 0;
    for (const char* sampler : {"depths", "normals", "reflectances", "finishes"}) {
        if (program.uses(sampler)) {
            program.set(sampler, unit, target_.texture(unit));
        }
        ++unit;
    }
}

glm::mat3 GBuffer::originFromPixel(const glm::dvec3& from) const {
    return glm::dmat3(originFromPixel_[0], originFromPixel_[1], originFromPixel_[2] - from);
}

glm::dmat4 clipFromWorld(const Shot& shot) {
    return clipFromWorld(shot.camera, {shot.area.left, shot.area.right, shot.area.top, shot.area.bottom});
}

} // namespace beamwright
