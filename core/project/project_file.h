#pragma once

#include "core/base/progress.h"
#include "core/formats/file_system.h"
#include "core/project/project.h"

namespace beamwright {

/// The version of the project file that this release writes. docs/project-format.md describes it.
inline constexpr int projectFormat = 1;
inline constexpr std::string_view projectExtension = ".beam";

/// Whether the path is named like a project or, under any name, holds one.
[[nodiscard]] bool isProjectFile(const Path& path);

[[nodiscard]] Result<Project> loadProject(const Path& path, const Progress& progress = {});

/// Replaces the file whole or not at all.
[[nodiscard]] Status saveProject(const Project& project, const Path& path, const Progress& progress = {});

} // namespace beamwright
