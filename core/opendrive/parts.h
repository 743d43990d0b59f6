#pragma once

#include "core/opendrive/element.h"
#include "core/road/network.h"

namespace beamwright::opendrive {

/// Fills in the lane offset and the sections.
void readLanes(const Element& lanes, NetworkRoad& road);

/// Fills in things and barriers. The road must have its geometry and lanes.
void readObjects(const Element& objects, NetworkRoad& road, std::vector<Prism>& prisms);
void readSignals(const Element& signals, NetworkRoad& road);

} // namespace beamwright::opendrive
