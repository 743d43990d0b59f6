#include "core/project/project_file.h"

#include "core/project/project_archive.h"

namespace beamwright {

bool isProjectFile(const Path& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
        return extensionOf(path) == projectExtension && !std::filesystem::is_directory(path, error);
    }
    return extensionOf(path) == projectExtension ||
           ZipReader::open(path)
               .map([](const ZipReader& zip) { return zip.has(descriptionEntry); })
               .value_or(false);
}

FileStamp stampOf(const Path& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
        return FileStamp::Missing;
    }
    const auto archive = ZipReader::open(path);
    // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): every value is a stamp.
    return FileStamp{(archive ? archive->fingerprint() : 2 * std::filesystem::file_size(path, error)) | 1U};
}

Result<Project> loadProject(const Path& path, const Progress& progress) {
    return ZipReader::open(path).and_then(
        [&](const ZipReader& archive) { return unpackProject(archive, progress); });
}

Result<FileStamp> saveProject(const Project& project, const Path& path, const Progress& progress,
                              std::optional<FileStamp> expected) {
    removeStaleTemporaries(path);
    FileStamp stamp = FileStamp::Missing;
    const auto write = [&](const Path& temporary) {
        return PackedProject(project).writeTo(temporary, progress).map([&] { stamp = stampOf(temporary); });
    };
    const auto unchanged = [&]() -> Status {
        // Where the file has gone, there is nothing to lose.
        if (const FileStamp now = stampOf(path); expected && now != *expected && now != FileStamp::Missing) {
            return fail("somebody else has changed it since it was read. Their version was left as it is.");
        }
        return {};
    };
    return replaceFile(path, write, unchanged).map([&] { return stamp; });
}

} // namespace beamwright
