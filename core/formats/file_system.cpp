#include "core/formats/file_system.h"

#include "core/base/text.h"
#include "core/formats/disk_sync.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <random>

namespace beamwright {
namespace {

namespace fs = std::filesystem;

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

Status putInPlace(const Path& temporary, const Path& target) {
    std::error_code error;
    if (const fs::file_status old = fs::status(target, error); fs::exists(old)) {
        fs::permissions(temporary, old.permissions(), error); // Not every file system has permissions.
    }
    error = syncToDisk(temporary);
    if (!error) {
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
    std::ifstream in(path, std::ios::binary);
    std::string bytes;
    constexpr std::size_t block = 1 << 20;
    while (in) {
        const std::size_t filled = bytes.size();
        bytes.resize(filled + block);
        in.read(&bytes[filled], block);
        bytes.resize(filled + static_cast<std::size_t>(in.gcount()));
    }
    if (!in.eof()) {
        return fail(displayName(path), 0, "cannot be read: " + lastSystemError());
    }
    return bytes;
}

Status replaceFile(const Path& path, const std::function<Status(const Path&)>& write) {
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
        if ((old.permissions() & fs::perms::owner_write) == fs::perms::none) {
            return refused("it is read-only");
        }
    }

    const Path temporary = target.parent_path() / fmt::format(".beamwright-{:08x}.tmp", std::random_device()());
    const Status status = write(temporary).and_then([&] { return putInPlace(temporary, target); });
    if (!status) {
        fs::remove(temporary, error);
        return refused(status.error().cause);
    }
    return {};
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
