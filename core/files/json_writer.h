#pragma once

#include "core/files/json_reader.h"

namespace beamwright {

/// Indented for people to read and compare: what holds no object stays on one line. Ends with a line break.
[[nodiscard]] std::string writeJson(const Json& value);

} // namespace beamwright
