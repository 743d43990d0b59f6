#pragma once

#include "ui/views/view.h"

namespace beamwright {

[[nodiscard]] QString titleOf(ViewKind kind);

/// Whether the view draws through OpenGL.
[[nodiscard]] bool needsRenderer(ViewKind kind);

[[nodiscard]] std::unique_ptr<View> makeView(ViewKind kind, const Result<Renderer>& renderer);

} // namespace beamwright
