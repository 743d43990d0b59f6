#pragma once

#include "core/base/result.h"

#include <new>

namespace beamwright {

/// The outcome of `work`, or an error if memory runs out during it.
template <typename Work>
[[nodiscard]] Status withinMemory(const Work& work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return fail("there is not enough memory.");
    }
}

} // namespace beamwright
