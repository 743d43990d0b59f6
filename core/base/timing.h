#pragma once

#include <algorithm>
#include <chrono>
#include <vector>

namespace beamwright {

template <typename Work>
[[nodiscard]] double millisecondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// There must be a value.
[[nodiscard]] inline double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Of the times that `trial` returns. It runs for about half a second, and 3 to 201 times.
template <typename Trial>
[[nodiscard]] double medianMilliseconds(const Trial& trial) {
    std::vector<double> times;
    for (double spent = 0.0; times.size() < 3 || (spent < 500.0 && times.size() < 201);) {
        spent += millisecondsOf([&] { times.push_back(trial()); });
    }
    return medianOf(std::move(times));
}

} // namespace beamwright
