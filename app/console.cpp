#include "app/console.h"

#include "core/files/file_system.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

namespace beamwright {

int reportError(std::string_view text) noexcept {
    std::fprintf(stderr, "error: %.*s\n", static_cast<int>(text.size()), text.data());
    return errorStatus;
}

void reportWarning(const Message& warning) {
    fmt::print(stderr, "warning: {}\n", describe(warning));
}

void reportWarnings(const std::vector<Message>& warnings) {
    std::ranges::for_each(warnings, reportWarning);
}

void reportVideo(const std::filesystem::path& asked, const std::filesystem::path& written) {
    if (written != asked) {
        reportWarning(
            {displayName(written), 0, "ffmpeg is not installed, so the frames are pictures in this folder."});
    }
}

Progress progressOf(std::string doing) {
    return [doing = std::move(doing), shown = std::size_t()](std::size_t done, std::size_t total) mutable {
        if (total > 1 && std::exchange(shown, 10 * done / total) != 10 * done / total) {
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
