#pragma once

#include "app/import_arguments.h"
#include "app/night_arguments.h"
#include "app/road_arguments.h"
#include "core/lamp/beam.h"
#include "core/project/named_beam.h"
#include "core/project/project.h"
#include "core/sequence/sequencer.h"

namespace beamwright {

/// A beam, and where it came from.
struct Target {
    Project project;
    bool isPhotometry = false; ///< The project stands in for a file or folder.
    std::size_t designIndex = 0;
    std::string functionName;
    LampChoice lampsOverAngles = LampChoice::Left;
    LampChoice lampsInSpace = LampChoice::Both;
    DesignLevels levels;
    std::optional<Moment> moment; ///< With --sequence.
    std::size_t sequenceIndex = 0;
    Lighting lighting;
    std::vector<SourceFile> files; ///< Of photometry: one for each source.

    [[nodiscard]] const Design& design() const { return project.designs.at(designIndex); }
    [[nodiscard]] NamedBeam named() const {
        return {design(), functionName, levels, moment,
                moment ? project.sequences.at(sequenceIndex) : Sequence()};
    }
};

/// The arguments TARGET and BEAM, which all measuring commands share.
struct TargetArguments {
    std::string path;
    Argument design;
    Argument lamp;
    Argument function;
    Argument levels;
    Argument sequence;
    Argument time;
    bool allOn = false;    ///< In place of the first function.
    bool eachLamp = false; ///< The command takes whichever lamps have sources, so one without is no surprise.
    ImportArguments photometry;
    TableArguments tables;
    RoadArguments road;   ///< For the sequence.
    NightArguments night; ///< Declared only by the commands that it matters to.

    void declare(Options& options, bool required = true);

    /// Reports warnings as it goes.
    [[nodiscard]] Result<Target> load() const;

private:
    [[nodiscard]] Result<Project> readProject(std::vector<SourceFile>& files) const;
    [[nodiscard]] Status chooseFunction(Target& target) const;
    [[nodiscard]] Status chooseMoment(Target& target) const;
};

/// The named design or else the first. `file` names the project in the message.
[[nodiscard]] Result<std::size_t> findDesign(const Project& project, const Argument& name,
                                             const std::string& file);

[[nodiscard]] Result<std::size_t> findSequence(const Project& project, const std::string& name,
                                               const std::string& file);

/// Its errors name `file`.
[[nodiscard]] Result<Sequencer> makeSequencer(const Design& design, Sequence sequence, const std::string& file);

} // namespace beamwright
