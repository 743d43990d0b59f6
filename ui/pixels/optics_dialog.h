#pragma once

#include "core/lamp/pixel_optics.h"

#include <QString>

#include <functional>

class QWidget;

namespace beamwright {

/// Lets the user settle a pixel module's optics, with a test pattern through them. `check` says why the lamp
/// could not take them. Nothing if cancelled.
[[nodiscard]] std::optional<PixelOptics> askOptics(QWidget& window, const QString& title,
                                                   const PixelOptics& start,
                                                   const std::function<Status(const PixelOptics&)>& check);

} // namespace beamwright
