#pragma once

#include <cstddef>
#include <functional>

namespace beamwright {

/// Hears how far long work has come, on the thread that does it, and returns false to cancel it. May be empty.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

} // namespace beamwright
