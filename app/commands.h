#pragma once

#include "app/options.h"

namespace beamwright {

// One file each. A new subcommand is such a file and a row in command_line.cpp.
Run newCommand(Options& options);
Run importCommand(Options& options);
Run setCommand(Options& options);
Run paintCommand(Options& options);
Run infoCommand(Options& options);
Run probeCommand(Options& options);
Run exportCommand(Options& options);
Run renderCommand(Options& options);
Run sequenceCommand(Options& options);
Run roadCommand(Options& options);
Run driveCommand(Options& options);
Run linkCommand(Options& options);
Run checkCommand(Options& options);
Run fitCommand(Options& options);
Run robustnessCommand(Options& options);
Run trackCommand(Options& options);
Run compareCommand(Options& options);
Run reportCommand(Options& options);
Run benchCommand(Options& options);

/// What runs without a subcommand.
Status openWindow(const std::vector<std::string>& paths);

} // namespace beamwright
