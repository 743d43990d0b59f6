#include "core/sequence/protection.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

Patch patchOf(const Settings& settings, const Sighting& user) {
    const ProtectedArea& area = settings.areaOf(user.kind);
    const glm::dvec3& at = user.position;
    const auto [bottom, top] = std::minmax(area.bottom, area.top);
    return {at.x, {at.y - area.halfWidth, at.y + area.halfWidth}, {at.z + bottom, at.z + top}};
}

Lux limitAt(const Settings& settings, LimitColumn column, double distance) {
    LimitBand holding = settings.bands.front();
    for (const LimitBand& band : settings.bands) {
        if (band.from <= distance && band.from >= holding.from) {
            holding = band;
        }
    }
    return {column == LimitColumn::Preceding ? holding.preceding : holding.oncoming};
}

std::optional<Protection> protectionOf(const Settings& settings, const Sighting& user, const Doubt& doubt) {
    const LimitColumn column = settings.areaOf(user.kind).limits;
    if (column == LimitColumn::None || user.position.x <= 0.0) {
        return std::nullopt;
    }
    Patch patch = patchOf(settings, user);
    patch.y = {patch.y.least - doubt.aside, patch.y.most + doubt.aside};
    patch.z = {patch.z.least - doubt.up, patch.z.most + doubt.up};
    const double distance = std::hypot(user.position.x, user.position.y);
    const Lux limit = std::min(limitAt(settings, column, distance - doubt.along),
                               limitAt(settings, column, distance + doubt.along));
    return Protection{user.id, patch, limit};
}

} // namespace beamwright
