#pragma once

#include "app/table_arguments.h"
#include "core/import/module_import.h"

namespace beamwright {

/// The options of every command that reads photometry. They are those of the import dialog.
struct ImportArguments {
    Argument axis;
    Argument up;
    Argument type;
    Argument lampSet;
    Argument range;
    Argument unit;
    Argument luxAt;
    Argument scale;
    Argument order;
    bool mirror = false;
    bool flip = false;
    bool transpose = false;
    bool asWritten = false;

    void declare(Options& options);

    /// Reports progress and warnings as it goes.
    [[nodiscard]] Result<ImportedModule> read(std::span<const Path> paths, const TableArguments& tables) const;

    bool operator==(const ImportArguments&) const = default;

private:
    [[nodiscard]] Result<ImportOptions> parse(const TableHints& hints) const;
};

} // namespace beamwright
