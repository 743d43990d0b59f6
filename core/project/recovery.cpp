#include "core/project/recovery.h"

#include "core/project/project_archive.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace beamwright {
namespace {

/// Both packs keep their data alive and it is immutable, so the same address means the same content.
bool sameBulk(const PackedProject& first, const PackedProject& second) {
    return std::ranges::equal(first.bulk(), second.bulk(), [](const ZipEntry& a, const ZipEntry& b) {
        return a.name == b.name && a.content.size() == b.content.size() &&
               (a.content.data() == b.content.data() || std::ranges::equal(a.content, b.content));
    });
}

} // namespace

Path RecoveryFolder::descriptionFile() const {
    return folder_ / fmt::format("{:016x}.json", static_cast<std::uint64_t>(stampOf(wholeFile())));
}

Status RecoveryFolder::keep(const Project& project, const Origin& origin) {
    std::error_code error;
    std::filesystem::create_directories(folder_, error);
    const auto packed = std::make_shared<const PackedProject>(project);
    const Status noted =
        writeFile(originFile(),
                  fmt::format("{:016x} {}", static_cast<std::uint64_t>(origin.stamp), origin.path.string()));
    return noted.and_then([&] {
        if (written_ && sameBulk(*written_, *packed) && stampOf(wholeFile()) == stamp_) {
            return writeFile(descriptionFile(), packed->description());
        }
        const Path outdated = descriptionFile();
        return replaceFile(wholeFile(), [&](const Path& temporary) { return packed->writeTo(temporary, {}); })
            .map([&] {
                std::filesystem::remove(outdated, error);
                written_ = packed;
                stamp_ = stampOf(wholeFile());
            });
    });
}

void RecoveryFolder::clear() {
    written_.reset();
    for (const Path& file : {wholeFile(), descriptionFile(), originFile()}) {
        std::error_code error;
        std::filesystem::remove(file, error);
    }
}

std::optional<std::filesystem::file_time_type> RecoveryFolder::keptAt() const {
    std::error_code error;
    const auto time = std::filesystem::last_write_time(wholeFile(), error);
    return error ? std::nullopt
                 : std::optional(std::max(time, std::filesystem::last_write_time(originFile(), error)));
}

Origin RecoveryFolder::origin() const {
    const std::string text = readFile(originFile()).value_or("");
    constexpr std::size_t digits = 16;
    std::uint64_t stamp = 0;
    if (text.size() <= digits || std::from_chars(text.data(), &text[digits], stamp, 16).ec != std::errc()) {
        return {};
    }
    return {text.substr(digits + 1), FileStamp{stamp}};
}

Result<Project> RecoveryFolder::recover(const Progress& progress) const {
    return ZipReader::open(wholeFile()).and_then([&](const ZipReader& archive) {
        const Result<std::string> newer = readFile(descriptionFile());
        return newer ? unpackProject(archive, *newer, progress) : unpackProject(archive, progress);
    });
}

} // namespace beamwright
