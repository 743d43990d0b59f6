#include "core/formats/module_import.h"

#include "core/base/text.h"
#include "core/formats/photometry_formats.h"
#include "core/lamp/matrix_layout.h"

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

namespace fs = std::filesystem;

void sortNaturally(std::vector<Path>& files) {
    std::ranges::sort(files, [](const Path& first, const Path& second) {
        return naturalLess(first.generic_string(), second.generic_string());
    });
}

Result<std::vector<Path>> filesIn(const Path& folder, std::vector<Message>& warnings) {
    std::vector<Path> entries;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        // Hidden files, and the lock files that Office leaves beside open ones, are nobody's photometry.
        const std::string name = entry->path().filename().string();
        if (!name.starts_with('.') && !name.starts_with("~$")) {
            entries.push_back(entry->path());
        }
    }
    if (error) {
        return fail(displayName(folder), 0, "cannot be read: " + error.message());
    }
    sortNaturally(entries);

    // Beside IES or CSV files, a text file is a note. Alone, text files are the photometry.
    const bool anyKnown =
        std::ranges::any_of(entries, [](const Path& path) { return formatOf(path) != nullptr; });
    std::vector<Path> files;
    for (const Path& path : entries) {
        const bool plainText = extensionOf(path) == ".txt" || extensionOf(path) == ".dat";
        if ((anyKnown ? formatOf(path) != nullptr : plainText) && !fs::is_directory(path, error)) {
            files.push_back(path);
        } else {
            warnings.push_back({displayName(path), 0, "skipped: not an IES or CSV file."});
        }
    }
    if (files.empty()) {
        return fail(displayName(folder), 0, "expected IES or CSV files in this folder, but found none.");
    }
    return files;
}

/// One file lends its own name, several that of their folder.
std::string moduleName(const std::vector<Path>& files) {
    std::error_code error;
    const Path first = fs::absolute(files.front(), error).lexically_normal();
    const std::string name = displayName(files.size() == 1 ? first.stem() : first.parent_path().filename());
    return trimmed(name).empty() ? "imported" : std::string(trimmed(name));
}

/// The distribution on the one copy of its grid that all sources share.
SharedDistribution withSharedGrid(const Distribution& distribution, std::vector<SharedGrid>& grids) {
    auto known =
        std::ranges::find_if(grids, [&](const SharedGrid& grid) { return *grid == distribution.grid(); });
    if (known == grids.end()) {
        known = grids.insert(known, distribution.sharedGrid());
    }
    const auto samples = distribution.litSamples();
    return std::make_shared<const Distribution>(*known, distribution.lit(),
                                                std::vector(samples.begin(), samples.end()));
}

/// Keeps the first three warnings of each cause, so that what a whole folder has in common does not bury the
/// rest.
std::vector<Message> withoutRepeats(const std::vector<Message>& warnings) {
    constexpr std::ptrdiff_t mostRepeats = 3;
    std::vector<Message> kept;
    std::map<std::string, std::ptrdiff_t> seen;
    for (Message warning : warnings) {
        const std::ptrdiff_t number = ++seen[warning.cause];
        if (number == mostRepeats) {
            const std::ptrdiff_t more =
                std::ranges::count(warnings, warning.cause, &Message::cause) - mostRepeats;
            warning.cause += more > 0 ? " The same holds for " + std::to_string(more) + " more." : "";
        }
        if (number <= mostRepeats) {
            kept.push_back(std::move(warning));
        }
    }
    return kept;
}

} // namespace

Result<std::vector<Path>> expandFolders(std::span<const Path> paths, std::vector<Message>& warnings) {
    std::vector<Path> files;
    for (const Path& path : paths) {
        std::error_code error;
        const auto found = fs::is_directory(path, error) ? filesIn(path, warnings) : std::vector{path};
        if (!found) {
            return fail(found.error());
        }
        files.insert(files.end(), found->begin(), found->end());
    }
    if (files.empty()) {
        return fail("expected files to import, but none were given.");
    }
    sortNaturally(files);
    return files;
}

Result<ImportedModule> importModule(std::span<const Path> paths, const ImportOptions& options,
                                    const Progress& progress) {
    ImportedModule result;
    const auto files = expandFolders(paths, result.warnings);
    if (!files) {
        return fail(files.error());
    }
    result.module.name = moduleName(*files);
    std::vector<SharedGrid> grids;
    for (const Path& path : *files) {
        const auto imported = readPhotometry(path);
        if (!imported) {
            return fail(imported.error());
        }
        result.warnings.insert(result.warnings.end(), imported->warnings.begin(), imported->warnings.end());
        const Distribution& read = imported->distribution;
        result.module.sources.push_back(
            {displayName(path.filename()),
             options.mirror ? withSharedGrid(mirrored(read), grids) : withSharedGrid(read, grids),
             {}});
        if (progress && !progress(result.module.sources.size(), files->size())) {
            return fail("The import was cancelled.");
        }
    }
    arrangeInMatrix(result.module.sources);
    result.warnings = withoutRepeats(result.warnings);
    return result;
}

} // namespace beamwright
