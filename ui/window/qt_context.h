#pragma once

#include "render/renderer.h"

namespace beamwright {

/// A renderer on the window system's own OpenGL, or the reason why there is none.
[[nodiscard]] Result<Renderer> createWindowRenderer();

} // namespace beamwright
