#pragma once

namespace beamwright {

/// Parses the arguments, runs what they ask for, and returns the exit status.
[[nodiscard]] int runCommandLine(int argc, const char* const* argv);

} // namespace beamwright
