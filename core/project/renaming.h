#pragma once

#include "core/project/project.h"

namespace beamwright {

// Sequences, the comparison, the drive and the chosen rules refer to things by name, and follow these.
void renameDesign(Project& project, std::size_t design, const std::string& name);
void renameFunction(Project& project, std::size_t design, std::size_t function, const std::string& name);
void renameSequence(Project& project, std::size_t sequence, const std::string& name);

} // namespace beamwright
