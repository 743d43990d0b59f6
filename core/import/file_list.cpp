#include "core/import/file_list.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/photometry_formats.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace beamwright {
namespace {

namespace fs = std::filesystem;

Result<std::vector<Path>> entriesOf(const Path& folder) {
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
    return entries;
}

/// How surely a name is that of photometry: 0 is surest. Beside IES files, a workbook or a text is a note.
std::optional<int> doubtOf(const Path& path) {
    const std::string extension = extensionOf(path);
    if (std::error_code error; fs::is_directory(path, error)) {
        return std::nullopt;
    }
    if (const PhotometryFormat* format = formatOf(path)) {
        return format->write ? 0 : 1;
    }
    return extension == ".txt" || extension == ".dat" || extension == ".tsv" ? std::optional(2) : std::nullopt;
}

/// What "led1.ies" and "LED12.txt" have in common.
std::string patternOf(const Path& path) {
    std::string pattern = lowerCase(path.stem().string());
    std::erase_if(pattern, [](char c) { return c >= '0' && c <= '9'; });
    return pattern;
}

Result<std::vector<Path>> photometryAmong(const Path& folder, const std::vector<Path>& entries,
                                          const Warn& warn) {
    std::map<int, std::set<std::string>> patterns;
    std::map<std::string, const Path*> byStem;
    for (const Path& path : entries) {
        if (const auto doubt = doubtOf(path)) {
            patterns[*doubt].insert(patternOf(path));
            // Suppliers send the same light in several formats. Two of them would double it.
            const Path*& best = byStem[lowerCase(path.stem().string())];
            const auto rank = [](const Path& each) {
                return formatOf(each) ? formatOf(each) : std::to_address(photometryFormats().end());
            };
            best = !best || rank(path) < rank(*best) ? &path : best;
        }
    }
    if (patterns.empty()) {
        return fail(displayName(folder), 0,
                    "expected photometry files in this folder, but found none. Files in folders below it are "
                    "not looked at.");
    }
    std::vector<Path> files;
    for (const Path& path : entries) {
        if (!doubtOf(path) || !patterns.begin()->second.contains(patternOf(path))) {
            warn({displayName(path), 0,
                  "skipped, since it is not named like photometry. If it is some, import it by its name."});
        } else if (const Path* best = byStem.at(lowerCase(path.stem().string()));
                   extensionOf(*best) != extensionOf(path)) {
            warn({displayName(path), 0,
                  fmt::format("skipped in favour of the {} file of the same name.", extensionOf(*best))});
        } else {
            files.push_back(path);
        }
    }
    return files;
}

} // namespace

void sortNaturally(std::vector<Path>& files) {
    std::vector<std::pair<std::string, Path>> keyed;
    keyed.reserve(files.size());
    for (Path& path : files) {
        keyed.emplace_back(naturalKey(path.generic_string()), std::move(path));
    }
    std::ranges::sort(keyed);
    std::ranges::transform(keyed, files.begin(), [](auto& each) { return std::move(each.second); });
}

Result<std::vector<Path>> expandFolders(std::span<const Path> paths, const Warn& warn) {
    std::vector<Path> files;
    for (const Path& path : paths) {
        std::error_code error;
        const auto found = !fs::is_directory(path, error) ? std::vector{path}
                                                          : entriesOf(path).and_then([&](const auto& entries) {
                                                                return photometryAmong(path, entries, warn);
                                                            });
        if (!found) {
            return fail(found.error());
        }
        files.insert(files.end(), found->begin(), found->end());
    }
    if (files.empty()) {
        return fail("expected files to import, but none were given.");
    }
    if (files.size() > limits::sourcesPerLamp) {
        return fail(displayName(paths.front()), 0,
                    fmt::format("{} files are beyond the limit of {} sources in a lamp.", files.size(),
                                limits::sourcesPerLamp));
    }
    std::set<Path> seen;
    for (const Path& file : files) {
        if (!seen.insert(file.lexically_normal()).second) {
            warn({displayName(file), 0, "this file is named twice, and so gives two sources."});
        }
    }
    return files;
}

} // namespace beamwright
