#include "app/console.h"

#include <fmt/core.h>

#include <cstdio>

namespace beamwright {

int reportError(std::string_view text) noexcept {
    std::fprintf(stderr, "error: %.*s\n", static_cast<int>(text.size()), text.data());
    return errorStatus;
}

void reportWarnings(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings) {
        fmt::print(stderr, "warning: {}\n", describe(warning));
    }
}

Progress progressOf(std::string doing) {
    return [doing = std::move(doing)](std::size_t done, std::size_t total) {
        if (total > 1 && 10 * done / total != 10 * (done - 1) / total) {
            fmt::print(stderr, "{} {}/{}\n", doing, done, total);
        }
        return true;
    };
}

Status flushOutput() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        return fail("the output could not be written.");
    }
    return {};
}

} // namespace beamwright
