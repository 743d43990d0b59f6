#pragma once

#include "core/base/progress.h"
#include "core/files/file_system.h"

#include <memory>
#include <span>

struct zip;

namespace beamwright {

/// Reads entries into memory. Their names never reach the file system.
class ZipReader {
public:
    [[nodiscard]] static Result<ZipReader> open(const Path& path);

    /// `bytes` must outlive the reader.
    [[nodiscard]] static Result<ZipReader> inMemory(std::string name, std::string_view bytes);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool has(const std::string& entry) const;

    /// Refuses an entry that is missing, longer than `mostBytes`, or fails its checksum.
    [[nodiscard]] Result<std::string> read(const std::string& entry, std::size_t mostBytes) const;

    /// A hash of the name, size and checksum of every entry. Nothing has to be unpacked for it.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    ZipReader(std::string name, zip* archive);

    [[nodiscard]] static Result<ZipReader> opened(std::string name, zip* archive, int errorCode);

    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

struct ZipEntry {
    std::string name;
    std::span<const std::byte> content;
    bool compress = false;
};

/// Makes a file that does not exist yet, as `replaceFile` wants it. The same entries give the same bytes.
[[nodiscard]] Status createZip(const Path& path, std::span<const ZipEntry> entries,
                               const Progress& progress = {});

} // namespace beamwright
