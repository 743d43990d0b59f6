#pragma once

#include "core/base/result.h"
#include "core/photometry/direction.h"
#include "core/sequence/settings.h"

#include <optional>

namespace beamwright {

/// An upright rectangle that faces us, in the vehicle frame.
struct Patch {
    double x = 0.0;
    Bounds y;
    Bounds z;

    bool operator==(const Patch&) const = default;
};

/// Where a road user must not be dazzled, and by how much.
struct Protection {
    std::size_t id = 0;
    Patch patch;
    Lux limit;
};

/// How far from its position a road user may really be.
struct Doubt {
    double aside = 0.0; ///< In metres, as are the others.
    double up = 0.0;
    double along = 0.0;
};

/// The bands must ascend, and no area may be upside down.
[[nodiscard]] Status checkProtection(const Settings& settings);

[[nodiscard]] Patch patchOf(const Settings& settings, const Sighting& user);

/// Of the middle of its protected area.
[[nodiscard]] Direction directionToward(const Settings& settings, const Sighting& user, const glm::dvec3& from);

/// At a ground distance. `column` is not None.
[[nodiscard]] Lux limitAt(const Settings& settings, LimitColumn column, double distance);

/// Nothing for a kind that has no limits, or a road user that is not ahead of us. With doubt, the area is
/// larger and the limit is the strictest that could apply.
[[nodiscard]] std::optional<Protection> protectionOf(const Settings& settings, const Sighting& user,
                                                     const Doubt& doubt = {});

} // namespace beamwright
