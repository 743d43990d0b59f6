#pragma once

#include "core/project/project.h"

namespace beamwright {

struct Example {
    std::string_view name;
    Project (*make)();
};

/// The projects that a user can start from. The first is the default.
[[nodiscard]] std::span<const Example> examples();

[[nodiscard]] Project hd84Example();
[[nodiscard]] Project hd25kExample();
[[nodiscard]] Project dmdExample();

} // namespace beamwright
