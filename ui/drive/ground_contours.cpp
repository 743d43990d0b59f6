#include "ui/drive/ground_contours.h"

#include "render/viewport.h"
#include "ui/views/road_view.h"

namespace beamwright {
namespace {

/// With its neighbours, since a line between two pixels may be the edge of a thing.
bool isOnTheGround(const Field& ground, const Area& area, const glm::dvec2& point) {
    const auto column = static_cast<int>((point.x - area.left) / area.width() * ground.size.width);
    const auto row = static_cast<int>((area.top - point.y) / area.height() * ground.size.height);
    float least = 1.0F;
    for (int i = 0; i < 9; ++i) {
        least = std::min(least, ground.at(std::clamp(column + i % 3 - 1, 0, ground.size.width - 1),
                                          std::clamp(row + i / 3 - 1, 0, ground.size.height - 1)));
    }
    return least > 0.0F;
}

std::vector<Contour> keptTo(const Field& ground, const Area& area, const std::vector<Contour>& contours) {
    std::vector<Contour> kept;
    for (const Contour& contour : contours) {
        kept.push_back({contour.level});
        for (const std::optional<glm::dvec2>& point : contour.points) {
            if (point && isOnTheGround(ground, area, *point)) {
                kept.back().points.push_back(point);
            } else if (!kept.back().points.empty()) {
                kept.push_back({contour.level});
            }
        }
    }
    std::erase_if(kept, [](const Contour& contour) { return contour.points.size() < 4; });
    return kept;
}

} // namespace

Result<std::vector<Contour>> groundContours(const Viewport& viewport, const Area& area) {
    return viewport.lux().and_then([&](const Field& lux) {
        return viewport.ground().map(
            [&](const Field& ground) { return keptTo(ground, area, contoursAt(isoluxLevels(), lux, area)); });
    });
}

} // namespace beamwright
