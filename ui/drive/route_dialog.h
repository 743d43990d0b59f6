#pragma once

#include "core/road/route.h"

class QWidget;

namespace beamwright {

/// Another route on the same network, chosen over a map of it. Null if cancelled.
[[nodiscard]] SharedRoute askRoute(QWidget& window, const SharedRoute& current);

} // namespace beamwright
