#pragma once

#include "ui/views/figure.h"

class QKeyEvent;
class QWheelEvent;

namespace beamwright {

// How the pointer and the keys move about in a figure. Pixels are the figure's own, as last painted.

/// Rounded to what the window shows of it, so that typing the place into the command line gives the value
/// shown.
[[nodiscard]] std::optional<Spot> spotUnder(const Figure& figure, const QPointF& pixel);

/// A factor above 1 zooms in. Too far either way, the area stays as it is.
[[nodiscard]] Area zoomedAbout(const Figure& figure, const Area& area, const QPointF& pixel, double factor);
[[nodiscard]] Area pannedBy(const Figure& figure, const Area& area, const QPointF& pixels);

[[nodiscard]] double zoomFactorOf(const QWheelEvent& event);
/// In pixels; none but for the arrow keys.
[[nodiscard]] QPointF panOf(const QKeyEvent& event);

} // namespace beamwright
