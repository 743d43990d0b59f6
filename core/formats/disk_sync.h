#pragma once

#include <filesystem>
#include <system_error>

namespace beamwright {

/// Returns once the file or folder is on the disk. This is the only part of the core tied to one system.
[[nodiscard]] std::error_code syncToDisk(const std::filesystem::path& path);

} // namespace beamwright
