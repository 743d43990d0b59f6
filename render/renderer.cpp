#include "render/renderer.h"

#include "render/passes/pipeline.h"

namespace beamwright {

Result<Renderer> Renderer::create(std::unique_ptr<GlContext> context) {
    if (!context->makeCurrent() || !epoxy_is_desktop_gl() || epoxy_gl_version() < 33) {
        return fail("OpenGL is not available: the viewports need version 3.3 or later.");
    }
    try {
        // The context must outlive the passes also when one of them cannot be built.
        const std::shared_ptr<GlContext> shared = std::move(context);
        return Renderer(
            std::shared_ptr<Pipeline>(new Pipeline{.context = shared}, [shared](Pipeline* pipeline) {
                std::ignore = shared->makeCurrent();
                delete pipeline;
            }));
    } catch (const gl::Error& error) {
        return fail(error.what());
    }
}

std::string Renderer::device() const {
    return pipeline_->context->makeCurrent() ? gl::deviceName() : "";
}

Result<std::vector<float>> Renderer::combined(const std::shared_ptr<const Mix>& mix, Combiner combiner) const {
    std::vector<float> samples;
    return pipeline_->run([&] { samples = pipeline_->combiner.textureOf(mix, combiner).read(); }).map([&] {
        return std::move(samples);
    });
}

} // namespace beamwright
