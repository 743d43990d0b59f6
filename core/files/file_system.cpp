#include "core/files/file_system.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/system.h"

#include <fmt/core.h>

#include <bit>
#include <cerrno>
#include <fstream>
#include <random>

namespace beamwright {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view temporaryPrefix = ".beamwright-";

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

Status putInPlace(const Path& temporary, const Path& target, const std::function<Status()>& mayReplace) {
    std::error_code error;
    if (const fs::file_status old = fs::status(target, error); fs::exists(old)) {
        fs::permissions(temporary, old.permissions(), error); // Not every file system has permissions.
    }
    error = syncToDisk(temporary);
    if (!error) {
        const FolderLock lock(target.parent_path());
        if (Status allowed = mayReplace ? mayReplace() : Status(); !allowed) {
            return allowed;
        }
        fs::rename(temporary, target, error);
    }
    if (error) {
        return fail(error.message());
    }
    // The new content is in place whether or not the folder can be synced.
    std::ignore = syncToDisk(target.parent_path());
    return {};
}

} // namespace

std::string displayName(const Path& path) {
    return toUtf8(path.string());
}

std::string extensionOf(const Path& path) {
    return lowerCase(path.extension().string());
}

Status requireFile(const Path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) {
        return fail(displayName(path), 0, "there is no such file or folder");
    }
    if (error) {
        return fail(displayName(path), 0, "cannot be read: " + error.message());
    }
    if (fs::is_directory(status)) {
        return fail(displayName(path), 0, "expected a file, but this is a folder");
    }
    return {};
}

Result<std::string> readFile(const Path& path) {
    if (const Status readable = requireFile(path); !readable) {
        return fail(readable.error());
    }
    // A pipe tells no size, so it is read in blocks.
    std::error_code unknown;
    const std::uintmax_t size = fs::file_size(path, unknown);
    std::ifstream in(path, std::ios::binary);
    std::string bytes;
    // Files of about one size get buffers of just one, or a folder of them would leave the heap full of holes.
    bytes.reserve(unknown || size > 1 << 25 ? 0 : std::bit_ceil(size + 1));
    for (std::size_t block = unknown ? 1 << 20 : size + 1; in; block = 1 << 20) {
        const std::size_t filled = bytes.size();
        if (filled + block > limits::fileBytes + 1) {
            return fail(
                displayName(path), 0,
                fmt::format("the file is larger than the limit of {} MB.", limits::fileBytes / 1'000'000));
        }
        bytes.resize(filled + block);
        in.read(&bytes[filled], static_cast<std::streamsize>(block));
        bytes.resize(filled + static_cast<std::size_t>(in.gcount()));
    }
    if (!in.eof()) {
        return fail(displayName(path), 0, "cannot be read: " + lastSystemError());
    }
    return bytes;
}

Status replaceFile(const Path& path, const std::function<Status(const Path&)>& write,
                   const std::function<Status()>& mayReplace) {
    const auto refused = [&](const std::string& cause) {
        return fail(displayName(path), 0, "cannot be written: " + cause);
    };
    std::error_code error;
    const Path target = fs::weakly_canonical(fs::absolute(path, error), error); // Write through a link.
    if (error) {
        return refused(error.message());
    }
    if (!fs::is_directory(target.parent_path(), error)) {
        return refused("its folder does not exist");
    }
    if (const fs::file_status old = fs::status(target, error); fs::exists(old)) {
        if (!fs::is_regular_file(old)) {
            return refused("it is not a plain file");
        }
        // Renaming needs no leave from the file itself, so ask for that here. Root always has it.
        if ((old.permissions() & fs::perms::owner_write) == fs::perms::none || !std::fstream(target)) {
            return refused("it is read-only");
        }
    }

    const Path temporary =
        target.parent_path() / fmt::format("{}{:08x}.tmp", temporaryPrefix, std::random_device()());
    const Status status = write(temporary).and_then([&] { return putInPlace(temporary, target, mayReplace); });
    if (!status) {
        fs::remove(temporary, error);
        return refused(status.error().cause);
    }
    return {};
}

void removeStaleTemporaries(const Path& path) {
    const auto stale = fs::file_time_type::clock::now() - std::chrono::hours(1);
    std::error_code error;
    for (fs::directory_iterator entry(fs::absolute(path, error).parent_path(), error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        std::error_code ignored;
        if (name.starts_with(temporaryPrefix) && name.find(".tmp") == temporaryPrefix.size() + 8 &&
            entry->last_write_time(ignored) < stale) {
            fs::remove(entry->path(), ignored);
        }
    }
}

Status writeFile(const Path& path, std::string_view bytes) {
    return replaceFile(path, [&](const Path& temporary) -> Status {
        std::ofstream out(temporary, std::ios::binary);
        out.write(bytes.data(), std::ssize(bytes));
        out.close();
        if (!out) {
            return fail(lastSystemError());
        }
        return {};
    });
}

} // namespace beamwright
