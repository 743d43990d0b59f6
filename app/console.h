#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"

#include <filesystem>
#include <string_view>
#include <vector>

namespace beamwright {

inline constexpr int errorStatus = 2;

/// Writes to stderr and returns the exit status for an error.
int reportError(std::string_view text) noexcept;

void reportWarning(const Message& warning);
void reportWarnings(const std::vector<Message>& warnings);

/// Warns if a video had to be written as a folder of pictures.
void reportVideo(const std::filesystem::path& asked, const std::filesystem::path& written);

/// Counts on stderr, a line per tenth. Silent for a single item.
[[nodiscard]] Progress progressOf(std::string doing);

/// Fails if what went to stdout could not be written.
[[nodiscard]] Status flushOutput();

} // namespace beamwright
