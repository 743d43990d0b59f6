#pragma once

#include "app/options.h"
#include "core/lamp/beam.h"
#include "core/project/project.h"

namespace beamwright {

/// A beam, and where it came from.
struct Target {
    Project project;
    bool isPhotometry = false; ///< The project stands in for a file or folder.
    std::size_t designIndex = 0;
    std::string functionName;
    LampChoice lampsOverAngles = LampChoice::Left;
    LampChoice lampsInSpace = LampChoice::Both;
    Lighting lighting;

    [[nodiscard]] const Design& design() const { return project.designs.at(designIndex); }
};

/// The arguments TARGET and BEAM, which all measuring commands share.
struct TargetArguments {
    std::string path;
    Argument design;
    Argument lamp;
    Argument function;
    Argument levels;

    void declare(Options& options);

    /// Reports warnings as it goes.
    [[nodiscard]] Result<Target> load() const;
};

/// The named design or else the first. `file` names the project in the message.
[[nodiscard]] Result<std::size_t> findDesign(const Project& project, const Argument& name,
                                             const std::string& file);

} // namespace beamwright
