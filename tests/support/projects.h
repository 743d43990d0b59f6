#pragma once

#include "core/project/project.h"

namespace beamwright::test {

/// `loaded` with its photometry replaced by that of `original`, after expecting the two to hold the same
/// values.
[[nodiscard]] Project withPhotometryOf(const Project& original, Project loaded);

} // namespace beamwright::test
