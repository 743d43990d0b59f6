#pragma once

#include "core/base/result.h"

#include <functional>
#include <vector>

namespace beamwright {

/// Hears what a reader has to say about a file that it does read.
using Warn = std::function<void(Message)>;

[[nodiscard]] inline Warn into(std::vector<Message>& warnings) {
    return [&warnings](Message warning) { warnings.push_back(std::move(warning)); };
}

} // namespace beamwright
