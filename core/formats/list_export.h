#pragma once

#include "core/files/file_system.h"
#include "core/formats/list_writer.h"
#include "core/sequence/sequencer.h"

namespace beamwright {

struct ListFormat {
    std::string_view name;
    std::string_view extension;
    ListWriter (*writer)(const ListSubject&); ///< Null for the images, which fill a folder.
    bool hasColumns = true;                   ///< Or else planes.
};

[[nodiscard]] std::span<const ListFormat> listFormats();

/// The format that the name asks for.
[[nodiscard]] Result<ListFormat> listFormatOf(const Path& path);

/// Fails if the format cannot hold the design's sources in that way.
[[nodiscard]] Status checkListFormat(const ListFormat& format, const Design& design,
                                     const ListOptions& options);

/// Plays the sequence into a file, tick by tick. A CAN log gets a .dbc beside it. On any failure, existing
/// files stay as they were.
[[nodiscard]] Result<Tally> exportList(const Sequencer& sequencer, const ListOptions& options, const Path& path,
                                       const Progress& progress = {});

[[nodiscard]] bool isCanLog(const Path& path);

/// The share of the bus that a design's list takes.
[[nodiscard]] double busLoadOf(const Design& design, const ListOptions& options);

} // namespace beamwright
