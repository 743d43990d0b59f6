#pragma once

#include <cstddef>
#include <functional>

namespace beamwright {

/// Hears how far long work has come, on the thread that does it, and returns false to cancel it. May be empty.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

/// Reports to `whole` as one of several equal parts of it.
[[nodiscard]] inline Progress partOf(const Progress& whole, std::size_t part, std::size_t parts) {
    constexpr std::size_t steps = 1000;
    return [=](std::size_t done, std::size_t total) {
        return !whole || whole(part * steps + (total == 0 ? 0 : done * steps / total), parts * steps);
    };
}

} // namespace beamwright
