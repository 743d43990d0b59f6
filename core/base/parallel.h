#pragma once

#include <cstddef>
#include <functional>

namespace beamwright {

/// Calls `work` with runs of indices, from its first argument to before its second, that together make 0 to
/// `count`. They may run on several threads, and have about `grain` indices or more.
void inParallel(std::size_t count, std::size_t grain,
                const std::function<void(std::size_t, std::size_t)>& work);

/// How many threads `inParallel` may use here.
[[nodiscard]] int threadCount();

/// Runs `work` with `inParallel` held to that many threads, or to as many as there are cores.
void withThreads(int count, const std::function<void()>& work);

} // namespace beamwright
