#pragma once

#include "core/formats/imported.h"
#include "core/formats/text_file.h"

namespace beamwright {

/// One kind of photometry file. A new format is a reader, a writer and a row in `photometryFormats`.
struct PhotometryFormat {
    std::string_view name;
    std::string_view extension;
    /// Whether content under another extension is of this format. Null if the content cannot tell.
    bool (*recognises)(const TextFile& file);
    Result<Imported> (*read)(const TextFile& file);
    std::string (*write)(const Distribution& distribution, std::string_view title);
};

[[nodiscard]] std::span<const PhotometryFormat> photometryFormats();

/// The format that the path's extension names, or null.
[[nodiscard]] const PhotometryFormat* formatOf(const Path& path);

/// Chooses the format by content, then by extension, and tries any other file as a grid.
[[nodiscard]] Result<Imported> readPhotometry(const Path& path);

/// Chooses the format by extension.
[[nodiscard]] Status writePhotometry(const Path& path, const Distribution& distribution,
                                     std::string_view title);

} // namespace beamwright
