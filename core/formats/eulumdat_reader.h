#pragma once

#include "core/files/text_file.h"
#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// What our own files say in their report line, since the format has no field for it.
inline constexpr std::string_view eulumdatHorizonNote = "beam axis C0 gamma 90";

/// Whether the text has numbers, one to a line, where an EULUMDAT file has its counts.
[[nodiscard]] bool looksLikeEulumdat(const TextFile& file);

/// Reads EULUMDAT of any symmetry, as type C photometry in cd.
[[nodiscard]] Result<Imported> readEulumdat(const TextFile& file, const ReadOptions& options);

} // namespace beamwright
