#pragma once

#include "ui/views/view.h"

namespace beamwright {

class Viewport;

/// The isolux lines of the last frame lit, where they lie on the ground. Elsewhere they would only outline each
/// tree.
[[nodiscard]] Result<std::vector<Contour>> groundContours(const Viewport& viewport, const Area& area);

} // namespace beamwright
