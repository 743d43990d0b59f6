#include "core/files/zip_archive.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <fmt/core.h>
#include <zip.h>

namespace beamwright {
namespace {

std::string textOf(int code) {
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    std::string text = zip_error_strerror(&error);
    zip_error_fini(&error);
    return text;
}

bool add(zip_t* archive, const ZipEntry& entry) {
    zip_source_t* source = zip_source_buffer(archive, entry.content.data(), entry.content.size(), 0);
    const zip_int64_t added = source ? zip_file_add(archive, entry.name.c_str(), source, ZIP_FL_ENC_UTF_8) : -1;
    if (added < 0) {
        zip_source_free(source);
        return false;
    }
    const auto index = static_cast<zip_uint64_t>(added);
    constexpr zip_uint16_t firstOfJanuary1980 = 0x21;
    return zip_set_file_compression(archive, index, entry.compress ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_dostime(archive, index, 0, firstOfJanuary1980, 0) == 0;
}

/// What the directory says of an entry. All zero if there is none.
zip_stat_t statOf(zip_t* archive, zip_int64_t index) {
    zip_stat_t stat{};
    if (index < 0 || zip_stat_index(archive, static_cast<zip_uint64_t>(index), 0, &stat) != 0) {
        return {};
    }
    return stat;
}

/// Programs disagree about the letter case of a workbook's parts. The exact name is the quicker to find.
zip_int64_t indexOfEntry(zip_t* archive, const std::string& entry) {
    const zip_int64_t exact = zip_name_locate(archive, entry.c_str(), 0);
    return exact >= 0 ? exact : zip_name_locate(archive, entry.c_str(), ZIP_FL_NOCASE);
}

/// Passes libzip's progress on, and the answer back.
struct Watcher {
    const Progress* progress = nullptr;
    bool cancelled = false;

    void attach(zip_t* archive) {
        const auto report = [](zip_t* /*archive*/, double share, void* self) {
            auto* watcher = static_cast<Watcher*>(self);
            watcher->cancelled = !(*watcher->progress)(static_cast<std::size_t>(share * 100.0), 100);
        };
        const auto ask = [](zip_t* /*archive*/, void* self) {
            return static_cast<Watcher*>(self)->cancelled ? 1 : 0;
        };
        zip_register_progress_callback_with_state(archive, 0.01, report, nullptr, this);
        zip_register_cancel_callback_with_state(archive, ask, nullptr, this);
    }
};

} // namespace

ZipReader::ZipReader(std::string name, zip* archive) : name_(std::move(name)), archive_(archive, zip_discard) {}

Result<ZipReader> ZipReader::open(const Path& path) {
    if (const Status readable = requireFile(path); !readable) {
        return fail(readable.error());
    }
    int code = 0;
    zip_t* archive = zip_open(path.string().c_str(), ZIP_RDONLY, &code);
    return opened(displayName(path), archive, code);
}

Result<ZipReader> ZipReader::inMemory(std::string name, std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
    }
    return opened(std::move(name), archive, ZIP_ER_NOZIP);
}

Result<ZipReader> ZipReader::opened(std::string name, zip* archive, int errorCode) {
    if (!archive) {
        const bool unreadable = errorCode == ZIP_ER_OPEN || errorCode == ZIP_ER_READ;
        return fail(std::move(name), 0,
                    unreadable
                        ? "cannot be read: " + textOf(errorCode)
                        : "expected a ZIP archive, but the file is damaged, cut short or of another kind.");
    }
    ZipReader reader(std::move(name), archive);
    std::uint64_t room = limits::unpackedBytes;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); ++i) {
        const std::uint64_t size = statOf(archive, i).size;
        if (size > room) {
            return fail(reader.name_, 0,
                        fmt::format("unpacked, the archive is larger than the limit of {} GB.",
                                    limits::unpackedBytes / 1'000'000'000));
        }
        room -= size;
    }
    return reader;
}

bool ZipReader::has(const std::string& entry) const {
    return indexOfEntry(archive_.get(), entry) >= 0;
}

std::uint64_t ZipReader::fingerprint() const {
    std::string directory;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
        const zip_stat_t stat = statOf(archive_.get(), i);
        directory += fmt::format("{} {} {}\n", stat.name ? stat.name : "", stat.size, stat.crc);
    }
    // FNV-1a, which unlike std::hash is the same in every build.
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char c : directory) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    }
    return hash;
}

Result<std::string> ZipReader::read(const std::string& entry, std::size_t mostBytes) const {
    const auto damaged = [&](std::string_view cause) {
        return fail(name_, 0, fmt::format("the file is damaged: {}: {}.", inQuotes(entry), cause));
    };
    const zip_int64_t index = indexOfEntry(archive_.get(), entry);
    if (index < 0) {
        return damaged("this entry is missing");
    }
    const std::uint64_t declared = statOf(archive_.get(), index).size;
    if (declared > mostBytes) {
        return fail(name_, 0,
                    fmt::format("expected at most {} bytes in the entry {}, but it unpacks to {}.", mostBytes,
                                inQuotes(entry), declared));
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
    if (!file) {
        return damaged(zip_strerror(archive_.get()));
    }
    // Grow with what really arrives, whatever size the archive claims. libzip tests the checksum at the end.
    std::string bytes;
    const std::size_t block = std::min<std::size_t>(declared + 1, 1 << 18);
    for (zip_int64_t count = 1; count > 0;) {
        const std::size_t filled = bytes.size();
        bytes.resize(filled + block);
        count = zip_fread(file.get(), &bytes[filled], block);
        if (count < 0) {
            return damaged(zip_file_strerror(file.get()));
        }
        bytes.resize(filled + static_cast<std::size_t>(count));
        if (bytes.size() > declared) {
            return damaged(fmt::format("longer than the {} bytes that the archive declares", declared));
        }
    }
    return bytes;
}

Status createZip(const Path& path, std::span<const ZipEntry> entries, const Progress& progress) {
    int code = 0;
    zip_t* archive = zip_open(path.string().c_str(), ZIP_CREATE | ZIP_EXCL, &code);
    if (!archive) {
        return fail(textOf(code));
    }
    Watcher watcher{&progress};
    if (progress) {
        watcher.attach(archive);
    }
    bool good = true;
    for (const ZipEntry& entry : entries) {
        good = good && add(archive, entry);
    }
    if (!good || zip_close(archive) != 0) {
        std::string cause = zip_strerror(archive);
        zip_discard(archive);
        return fail(std::move(cause));
    }
    return {};
}

} // namespace beamwright
