#pragma once

#include "core/base/progress.h"
#include "core/files/file_system.h"
#include "core/project/project.h"

namespace beamwright {

/// The version of the project file that this release writes. docs/project-format.md describes it.
inline constexpr int projectFormat = 1;
inline constexpr std::string_view projectExtension = ".beam";

/// Whether the path is named like a project or, under any name, holds one.
[[nodiscard]] bool isProjectFile(const Path& path);

/// Tells one content of a project file from another, whatever its dates say.
enum class FileStamp : std::uint64_t { Missing }; // NOLINT(performance-enum-size): its other values are hashes.

/// Take it before reading the file, so that a change in between counts as one.
[[nodiscard]] FileStamp stampOf(const Path& path);

[[nodiscard]] Result<Project> loadProject(const Path& path, const Progress& progress = {});

/// Replaces the file whole or not at all, and returns its new stamp. With `expected`, it refuses if somebody
/// has put anything else there since.
[[nodiscard]] Result<FileStamp> saveProject(const Project& project, const Path& path,
                                            const Progress& progress = {},
                                            std::optional<FileStamp> expected = {});

} // namespace beamwright
