#pragma once

#include "core/files/file_system.h"
#include "core/formats/list_writer.h"
#include "core/sequence/sequencer.h"

namespace beamwright {

/// The folder that gets the images of a list called `name`.png.
[[nodiscard]] Path imageFolderOf(const Path& name);

/// Plays the sequence into a folder, with a PNG for each tick and plane, and list.json. It replaces an earlier
/// export once the new one is whole, and refuses a folder that holds anything else.
[[nodiscard]] Result<Tally> exportImages(const Sequencer& sequencer, const ListSubject& subject,
                                         const Path& folder, const Progress& progress);

} // namespace beamwright
