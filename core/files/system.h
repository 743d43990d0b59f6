#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <system_error>

// What files need of one operating system. Beside this, only core/link/udp_socket.h is tied to it.
namespace beamwright {

/// Returns once the file or folder is on the disk.
[[nodiscard]] std::error_code syncToDisk(const std::filesystem::path& path);

/// While it lives, other programs that take one for the same folder wait. It does nothing where the file system
/// has no locks.
class FolderLock {
public:
    explicit FolderLock(const std::filesystem::path& folder);
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;
    ~FolderLock();

private:
    int descriptor_;
};

/// `bytes` in UTF-8, with U+FFFD for what `encoding` does not define. Nothing if the encoding is unknown.
[[nodiscard]] std::optional<std::string> fromEncoding(const std::string& encoding, std::string bytes);

} // namespace beamwright
