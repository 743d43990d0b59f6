#include "core/project/project_file.h"

#include "core/project/project_reader.h"
#include "core/project/project_writer.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

constexpr const char* descriptionEntry = "project.json";
constexpr std::size_t longestDescription = 256 << 20;

void checkFormat(const JsonNode& node) {
    const std::size_t format = node.wholeNumber(1'000'000);
    if (format == 0) {
        node.expected("a format number from 1");
    }
    if (format > projectFormat) {
        node.refuse(
            fmt::format("this project has format {}, and this Beamwright reads up to format {}. Open it with "
                        "a newer release.",
                        format, projectFormat));
    }
}

} // namespace

bool isProjectFile(const Path& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
        return extensionOf(path) == projectExtension && !std::filesystem::is_directory(path, error);
    }
    return extensionOf(path) == projectExtension || ZipReader::open(path).and_then([](const ZipReader& zip) {
        return zip.read(descriptionEntry, longestDescription);
    });
}

Result<Project> loadProject(const Path& path, const Progress& progress) {
    const auto archive = ZipReader::open(path);
    const auto text =
        archive.and_then([](const ZipReader& zip) { return zip.read(descriptionEntry, longestDescription); });
    if (!text) {
        return fail(text.error());
    }
    Result<Project> project;
    const Status read = readJson(displayName(path) + "/" + descriptionEntry, *text, [&](const JsonNode& root) {
        checkFormat(root["format"]);
        project = readPhotometryStore(root, *archive, progress).and_then([&](const auto& photometry) {
            return readRecordingStore(root, *archive).map([&](const Recordings& recordings) {
                return readProjectJson(root, photometry, recordings);
            });
        });
    });
    return read.and_then([&] { return std::move(project); });
}

Status saveProject(const Project& project, const Path& path, const Progress& progress) {
    PhotometryStore store;
    RecordingStore recordings;
    const std::string text = writeProjectJson(project, projectFormat, store, recordings);
    std::vector<ZipEntry> entries = store.entries();
    std::ranges::copy(recordings.entries(), std::back_inserter(entries));
    entries.insert(entries.begin(), {descriptionEntry, std::as_bytes(std::span(text)), true});
    return writeZip(path, entries, progress);
}

} // namespace beamwright
