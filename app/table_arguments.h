#pragma once

#include "app/options.h"
#include "core/files/text_file.h"

namespace beamwright {

/// The options that settle what a table leaves open. They hold for every table that the command reads.
struct TableArguments {
    Argument decimal;
    Argument levelsIn;
    Argument sheet;
    Argument encoding;

    void declare(Options& options);

    [[nodiscard]] Result<TableHints> parse() const;

    /// Reports warnings as it goes.
    [[nodiscard]] Result<TextFile> read(const Path& path) const;
};

} // namespace beamwright
