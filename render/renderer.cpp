#include "render/renderer.h"

#include "core/base/timing.h"
#include "render/passes/paper_combiner.h"
#include "render/pipeline.h"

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

bool Renderer::isSoftware() const {
    return pipeline_->context->makeCurrent() && gl::isSoftwareRasteriser();
}

Result<std::vector<float>> Renderer::combined(const std::shared_ptr<const Mix>& mix, Combiner combiner) const {
    std::vector<float> samples;
    return pipeline_->run([&] { samples = pipeline_->combiner.textureOf(mix, combiner).read(); }).map([&] {
        return std::move(samples);
    });
}

Status Renderer::combineByShader(const std::shared_ptr<const Mix>& mix) const {
    if (!pipeline_->combiner.fitsDevice(*mix)) {
        return fail("the combiner shader cannot take these sources: they are too large, or on several grids.");
    }
    return pipeline_->run([&] {
        std::ignore = pipeline_->combiner.textureOf(mix, Combiner::Shader);
        glFinish();
    });
}

Result<double> Renderer::timePaperMethod(const std::shared_ptr<const Mix>& mix) const {
    double milliseconds = 0.0;
    const auto time = [&] {
        PaperCombiner paper(mix);
        milliseconds = medianMilliseconds([&] { return millisecondsOf([&] { paper.combine(); }); });
    };
    return pipeline_->run(time).map([&] { return milliseconds; });
}

} // namespace beamwright
