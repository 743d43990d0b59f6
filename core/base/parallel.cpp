#include "core/base/parallel.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace beamwright {

void inParallel(std::size_t count, std::size_t grain,
                const std::function<void(std::size_t, std::size_t)>& work) {
    if (count < 2 * grain || threadCount() == 1) {
        work(0, count);
        return;
    }
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, std::max<std::size_t>(grain, 1)),
                      [&](const tbb::blocked_range<std::size_t>& run) { work(run.begin(), run.end()); });
}

int threadCount() {
    return tbb::this_task_arena::max_concurrency();
}

void withThreads(int count, const std::function<void()>& work) {
    tbb::task_arena(std::clamp(count, 1, tbb::info::default_concurrency())).execute(work);
}

} // namespace beamwright
