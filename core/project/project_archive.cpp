#include "core/project/project_archive.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/project/project_file.h"
#include "core/project/project_reader.h"
#include "core/project/project_writer.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

void checkFormat(const JsonNode& root) {
    const JsonNode node = root["format"];
    const std::size_t format = node.wholeNumber(std::numeric_limits<std::size_t>::max());
    if (format == 0) {
        node.expected("a format number from 1");
    }
    if (format > projectFormat) {
        const auto writer = root.find("written_by");
        node.refuse(fmt::format(
            "this project has format {}{}, and Beamwright {} reads up to format {}. Open it with a newer "
            "release.",
            format, writer && writer->isText() ? " and was saved by " + inQuotes(writer->text()) : "",
            version(), projectFormat));
    }
}

} // namespace

PackedProject::PackedProject(const Project& project)
    : scenery_{project.roads, project.models},
      description_(writeProjectJson(project, projectFormat, photometry_, recordings_, levels_)) {
    for (const Design& design : project.designs) {
        for (const Side side : bothSides) {
            mostSources_ =
                std::max(mostSources_, sourceCount(design.lamps[side]) - pixelCount(design.lamps[side]));
        }
    }
}

std::vector<ZipEntry> PackedProject::bulk() const {
    std::vector<ZipEntry> entries = photometry_.entries();
    std::ranges::copy(recordings_.entries(), std::back_inserter(entries));
    std::ranges::copy(levels_.entries(), std::back_inserter(entries));
    std::ranges::copy(scenery_.entries(), std::back_inserter(entries));
    return entries;
}

Status PackedProject::writeTo(const Path& path, const Progress& progress) const {
    std::vector<ZipEntry> entries = bulk();
    entries.insert(entries.begin(), {descriptionEntry, std::as_bytes(std::span(description_)), true});
    std::uint64_t bytes = 0;
    for (const ZipEntry& entry : entries) {
        bytes += entry.content.size();
    }
    if (bytes > limits::unpackedBytes || description_.size() > limits::jsonBytes ||
        mostSources_ > limits::sourcesPerLamp) {
        return fail(fmt::format("the project is beyond the limits of {} sources in a lamp, {} MB of "
                                "description and {} GB in all, and could "
                                "not be opened again. Remove a module, a design or a long drive.",
                                limits::sourcesPerLamp, limits::jsonBytes / 1'000'000,
                                limits::unpackedBytes / 1'000'000'000));
    }
    return createZip(path, entries, progress);
}

Result<Project> unpackProject(const ZipReader& archive, std::string_view description,
                              const Progress& progress) {
    Result<Project> project;
    const Status read =
        readJson(archive.name() + "/" + descriptionEntry, description, [&](const JsonNode& root) {
            checkFormat(root);
            const auto photometry = readPhotometryStore(root, archive, progress);
            const auto recordings =
                photometry.and_then([&](const auto&) { return readRecordingStore(root, archive); });
            const auto levels = recordings.and_then([&](const auto&) { return readLevelStore(root, archive); });
            project =
                levels.and_then([&](const auto&) { return readScenery(root, archive); })
                    .map([&](StoredScenery&& scenery) {
                        return readProjectJson(root, *photometry, *recordings, *levels, std::move(scenery));
                    });
        });
    return read.and_then([&] { return std::move(project); });
}

Result<Project> unpackProject(const ZipReader& archive, const Progress& progress) {
    return archive.read(descriptionEntry, limits::jsonBytes).and_then([&](const std::string& description) {
        return unpackProject(archive, description, progress);
    });
}

} // namespace beamwright
