#pragma once

#include "core/project/project_file.h"

namespace beamwright {

/// A project that a command changes. It is saved only over what was read, so that of two commands at once, or a
/// command and the window, neither undoes the other's work unseen.
struct OpenProject {
    Path path;
    FileStamp stamp = FileStamp::Missing;
    Project project;

    [[nodiscard]] static Result<OpenProject> open(const Path& path) {
        const FileStamp stamp = stampOf(path);
        return loadProject(path).map([&](Project&& project) {
            return OpenProject{path, stamp, std::move(project)};
        });
    }

    [[nodiscard]] Status save() const {
        return saveProject(project, path, {}, stamp).map([](FileStamp) {});
    }
};

} // namespace beamwright
