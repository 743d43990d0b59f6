#include "core/sequence/protection.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace beamwright {

Status checkProtection(const Settings& settings) {
    for (std::size_t i = 1; i < settings.bands.size(); ++i) {
        if (settings.bands.at(i).from < settings.bands.at(i - 1).from) {
            return fail(fmt::format(
                "the bands of the glare limits must ascend, but band {} begins at {} m and band {} at {} m.", i,
                settings.bands.at(i - 1).from, i + 1, settings.bands.at(i).from));
        }
    }
    for (std::size_t kind = 0; kind < userKindCount; ++kind) {
        if (const ProtectedArea& area = settings.areas.at(kind); area.top < area.bottom) {
            return fail(fmt::format("the protected area of {} has its top at {} m, below its bottom at {} m.",
                                    userKindNames.spellings.at(kind), area.top, area.bottom));
        }
    }
    return {};
}

Patch patchOf(const Settings& settings, const Sighting& user) {
    const ProtectedArea& area = settings.areaOf(user.kind);
    const glm::dvec3& at = user.position;
    return {at.x, {at.y - area.halfWidth, at.y + area.halfWidth}, {at.z + area.bottom, at.z + area.top}};
}

Direction directionToward(const Settings& settings, const Sighting& user, const glm::dvec3& from) {
    const Patch patch = patchOf(settings, user);
    return directionOf(glm::dvec3(patch.x, patch.y.middle(), patch.z.middle()) - from);
}

Lux limitAt(const Settings& settings, LimitColumn column, double distance) {
    LimitBand holding = settings.bands.front();
    for (const LimitBand& band : settings.bands) {
        if (band.from <= distance) {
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
