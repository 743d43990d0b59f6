#include "core/formats/zip_archive.h"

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
    if (!archive) {
        const bool unreadable = code == ZIP_ER_OPEN || code == ZIP_ER_READ;
        return fail(displayName(path), 0,
                    unreadable
                        ? "cannot be read: " + textOf(code)
                        : "expected a ZIP archive, but the file is damaged, cut short or of another kind.");
    }
    return ZipReader(displayName(path), archive);
}

Result<std::string> ZipReader::read(const std::string& entry, std::size_t mostBytes) const {
    const auto damaged = [&](std::string_view cause) {
        return fail(name_, 0, fmt::format("the file is damaged: {}: {}.", entry, cause));
    };
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive_.get(), entry.c_str(), 0),
                                                                 zip_fclose);
    if (!file) {
        const bool missing = zip_error_code_zip(zip_get_error(archive_.get())) == ZIP_ER_NOENT;
        return damaged(missing ? "this entry is missing" : zip_strerror(archive_.get()));
    }
    // Grow with what really arrives, whatever size the archive claims. libzip tests the checksum at the end.
    std::string bytes;
    constexpr std::size_t block = 1 << 18;
    for (zip_int64_t count = 1; count > 0;) {
        const std::size_t filled = bytes.size();
        bytes.resize(filled + block);
        count = zip_fread(file.get(), &bytes[filled], block);
        if (count < 0) {
            return damaged(zip_file_strerror(file.get()));
        }
        bytes.resize(filled + static_cast<std::size_t>(count));
        if (bytes.size() > mostBytes) {
            return damaged(fmt::format("longer than the {} bytes expected", mostBytes));
        }
    }
    return bytes;
}

Status writeZip(const Path& path, std::span<const ZipEntry> entries, const Progress& progress) {
    return replaceFile(path, [&](const Path& temporary) -> Status {
        int code = 0;
        zip_t* archive = zip_open(temporary.string().c_str(), ZIP_CREATE | ZIP_EXCL, &code);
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
    });
}

} // namespace beamwright
