#pragma once

#include "core/project/level_store.h"
#include "core/project/photometry_store.h"
#include "core/project/project.h"
#include "core/project/recording_store.h"
#include "core/project/scenery_store.h"

namespace beamwright {

inline constexpr const char* descriptionEntry = "project.json";

/// A project as the entries of its file.
class PackedProject {
public:
    explicit PackedProject(const Project& project);

    /// project.json.
    [[nodiscard]] const std::string& description() const { return description_; }

    /// The samples, recordings, pixel levels, roads and models. They point into what this object keeps alive.
    [[nodiscard]] std::vector<ZipEntry> bulk() const;

    /// Makes a file that does not exist yet. Refuses a project that could not be opened again.
    [[nodiscard]] Status writeTo(const Path& path, const Progress& progress) const;

private:
    PhotometryStore photometry_;
    RecordingStore recordings_;
    LevelStore levels_;
    StoredScenery scenery_;
    std::string description_;
    std::size_t mostSources_ = 0;
};

/// The project that `description` describes, with its samples and recordings from `archive`.
[[nodiscard]] Result<Project> unpackProject(const ZipReader& archive, std::string_view description,
                                            const Progress& progress = {});

/// With the archive's own description.
[[nodiscard]] Result<Project> unpackProject(const ZipReader& archive, const Progress& progress = {});

} // namespace beamwright
