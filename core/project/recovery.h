#pragma once

#include "core/project/project_file.h"

#include <memory>

namespace beamwright {

class PackedProject;

/// The file that a project was opened from or last saved to.
struct Origin {
    Path path; ///< Empty if there is none yet.
    FileStamp stamp = FileStamp::Missing;

    bool operator==(const Origin&) const = default;
};

/// A folder that keeps unsaved work, so that it outlives a crash. Whenever the program dies, the folder holds
/// either the last state that was kept or the one before.
///
/// Samples are by far the largest part of a project and seldom change. So the whole project is written only
/// when they do, and otherwise only its description, under a name that ties it to that whole.
class RecoveryFolder {
public:
    explicit RecoveryFolder(Path folder) : folder_(std::move(folder)) {}

    [[nodiscard]] const Path& path() const { return folder_; }

    [[nodiscard]] Status keep(const Project& project, const Origin& origin);

    /// Removes what was kept, and nothing else.
    void clear();

    /// When work was last kept here. Nothing if there is none.
    [[nodiscard]] std::optional<std::filesystem::file_time_type> keptAt() const;

    [[nodiscard]] Origin origin() const;
    [[nodiscard]] Result<Project> recover(const Progress& progress = {}) const;

private:
    [[nodiscard]] Path wholeFile() const { return folder_ / "whole.beam"; }
    [[nodiscard]] Path originFile() const { return folder_ / "origin.txt"; }
    [[nodiscard]] Path descriptionFile() const;

    Path folder_;
    std::shared_ptr<const PackedProject> written_; ///< What `wholeFile` holds, while it has this stamp.
    FileStamp stamp_ = FileStamp::Missing;
};

} // namespace beamwright
