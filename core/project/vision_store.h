#pragma once

#include "core/files/json_reader.h"
#include "core/project/view_settings.h"

namespace beamwright {

/// The keys "vision" and "street_light" of the views.
void addVision(Json& json, const ViewSettings& views);
void readVision(const JsonNode& node, ViewSettings& views);

} // namespace beamwright
