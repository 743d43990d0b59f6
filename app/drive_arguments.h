#pragma once

#include "app/night_arguments.h"
#include "app/road_arguments.h"

namespace beamwright {

/// The options that change a project's drive. What is not given stays as the project has it.
struct DriveArguments {
    RoadArguments road;
    NightArguments night;
    Argument sequence;
    Argument traffic;
    Argument trafficDesign;
    Argument speed;
    Argument beam;
    Argument split;
    Argument camera;
    Argument eye;
    Argument look;
    Argument exposure;
    Argument modelUnit;
    bool panorama = false;
    bool isoLines = false;
    bool grid = false;
    std::vector<std::string> things;
    std::vector<std::string> withWindows;

    void declare(Options& options);

    /// `file` names the project in errors.
    [[nodiscard]] Status applyTo(Project& project, const std::string& file) const;

private:
    [[nodiscard]] Status applyNames(Project& project, const std::string& file) const;
    [[nodiscard]] Status applyCamera(DriveSettings& settings) const;
};

} // namespace beamwright
