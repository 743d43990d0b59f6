#pragma once

#include "ui/views/view.h"

namespace beamwright {

/// Road users from above, each with its name and its lux against its limit, and the escape path.
void drawTrafficFromAbove(Canvas& canvas, const TrafficPicture& traffic);

/// The road user whose mark in the bird view lies under a pixel.
[[nodiscard]] std::optional<Sighting> roadUserAt(const Mapping& mapping, const TrafficPicture& traffic,
                                                 const QPointF& pixel);

/// The outlines of the protected areas, as seen from the lamps or by the view's camera.
void drawProtectedAreas(Canvas& canvas, const View& view, const TrafficPicture& traffic);

} // namespace beamwright
