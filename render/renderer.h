#pragma once

#include "render/context.h"
#include "render/frame/frame.h"

namespace beamwright {

struct Pipeline;

/// One OpenGL context with the deferred pipeline in it. Copies share it; use them on one thread.
class Renderer {
public:
    [[nodiscard]] static Result<Renderer> create(std::unique_ptr<GlContext> context);

    /// The driver's name for the device.
    [[nodiscard]] std::string device() const;
    [[nodiscard]] bool isSoftware() const;

    /// The sum of a layer's sources as the headlight shader gets it: all samples, row by row from the lowest V.
    [[nodiscard]] Result<std::vector<float>> combined(const std::shared_ptr<const Mix>& mix,
                                                      Combiner combiner) const;

    /// Has the combiner shader form the sum, and returns once the device has finished. Fails for a mix that the
    /// shader cannot take.
    [[nodiscard]] Status combineByShader(const std::shared_ptr<const Mix>& mix) const;

    /// The median time of the paper's method for the same sum, in ms.
    [[nodiscard]] Result<double> timePaperMethod(const std::shared_ptr<const Mix>& mix) const;

private:
    friend class Viewport;
    explicit Renderer(std::shared_ptr<Pipeline> pipeline) : pipeline_(std::move(pipeline)) {}

    std::shared_ptr<Pipeline> pipeline_;
};

} // namespace beamwright
