#pragma once

#include "core/base/progress.h"
#include "core/formats/file_system.h"

#include <memory>
#include <span>

struct zip;

namespace beamwright {

/// Reads entries into memory. Their names never reach the file system.
class ZipReader {
public:
    [[nodiscard]] static Result<ZipReader> open(const Path& path);

    /// Refuses an entry that is missing, longer than `mostBytes`, or fails its checksum.
    [[nodiscard]] Result<std::string> read(const std::string& entry, std::size_t mostBytes) const;

private:
    ZipReader(std::string name, zip* archive);

    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

struct ZipEntry {
    std::string name;
    std::span<const std::byte> content;
    bool compress = false;
};

/// Replaces `path` whole or not at all. The same entries give the same bytes.
[[nodiscard]] Status writeZip(const Path& path, std::span<const ZipEntry> entries,
                              const Progress& progress = {});

} // namespace beamwright
