#pragma once

#include "core/files/text_file.h"
#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// One kind of photometry file. A new format is a reader, a writer and a row in `photometryFormats`.
struct PhotometryFormat {
    std::string_view name;
    std::string_view extension;
    /// Whether text under another extension is of this format. Null if the text cannot tell.
    bool (*recognises)(const TextFile& file);
    /// Null for a binary format, which `decodePhotometry` knows by its first bytes.
    Result<Imported> (*read)(const TextFile& file, const ReadOptions& options);
    /// Null for a format that is only read.
    Result<std::string> (*write)(const Distribution& distribution, std::string_view title);
};

[[nodiscard]] std::span<const PhotometryFormat> photometryFormats();

/// The format that the path's extension names, or null.
[[nodiscard]] const PhotometryFormat* formatOf(const Path& path);

/// Chooses the format by content, then by the extension of `name`, and tries any other file as a grid. A file
/// gives one distribution, and a workbook one for each sheet that is read.
[[nodiscard]] Result<std::vector<Imported>> decodePhotometry(const std::string& name, std::string bytes,
                                                             const ReadOptions& options = {});

[[nodiscard]] Result<std::vector<Imported>> readPhotometry(const Path& path, const ReadOptions& options = {});

/// Chooses the format by extension.
[[nodiscard]] Status writePhotometry(const Path& path, const Distribution& distribution,
                                     std::string_view title);

} // namespace beamwright
