#pragma once

#include "core/base/warn.h"
#include "core/files/file_system.h"
#include "core/scene/luminaire.h"

namespace beamwright {

/// From type C photometry, in IES or EULUMDAT. Makers differ on which C plane lies across the road, so it is
/// turned by the quarter turns that put most of its light on the road.
[[nodiscard]] Result<SharedLuminaire> readLuminaire(const Path& path, const Warn& warn);

} // namespace beamwright
