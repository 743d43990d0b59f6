#include "core/base/result.h"

namespace beamwright {

std::string describe(const Message& message) {
    if (message.file.empty()) {
        return message.cause;
    }
    const std::string line = message.line == 0 ? "" : ":" + std::to_string(message.line);
    return message.file + line + ": " + message.cause;
}

} // namespace beamwright
