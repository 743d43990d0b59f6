#pragma once

#include "core/base/result.h"

#include <memory>

namespace beamwright {

/// An OpenGL context. The renderer draws into framebuffers of its own, so it needs no window or surface.
class GlContext {
public:
    GlContext() = default;
    GlContext(const GlContext&) = delete;
    GlContext& operator=(const GlContext&) = delete;
    virtual ~GlContext() = default;

    [[nodiscard]] virtual bool makeCurrent() = 0;
};

/// An OpenGL 3.3 core context that needs no display.
[[nodiscard]] Result<std::unique_ptr<GlContext>> createHeadlessContext();

} // namespace beamwright
