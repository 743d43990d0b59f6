#pragma once

#include "core/lamp/design.h"
#include "core/sequence/tracks.h"

namespace beamwright {

/// Sets keys at `during.most` for the sources, whose other keys after `during.least` go. New sources share a
/// track where they have one level. Sources that part from their group take a copy of its keys with them, so
/// that no key ever hides another. Returns the new keys.
std::vector<ItemId> recordLevels(Sequence& sequence, const DesignLevels& levels,
                                 const std::vector<SourceId>& sources, Bounds during);

} // namespace beamwright
