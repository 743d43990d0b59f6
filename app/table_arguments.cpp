#include "app/table_arguments.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "core/files/table_file.h"

namespace beamwright {

void TableArguments::declare(Options& options) {
    Options own = options.under("Reading tables");
    own.option("--decimal", "point|comma", decimal, "The decimal mark. Default: what the numbers show");
    own.option("--levels-in", "percent|fraction", levelsIn,
               "Of levels without a percent sign. Default: what the heading says");
    own.option("--sheet", "NAME|N|all", sheet, "Of a workbook. With all, each sheet of photometry is a source");
    own.option("--encoding", "NAME", encoding, "A code page such as cp1250. Default: Unicode, or else cp1252");
}

Result<TableHints> TableArguments::parse() const {
    TableHints hints{.sheet = sheet.value_or(""), .encoding = encoding.value_or("")};
    FirstError steps;
    steps.take(parseChoice("--decimal", decimal, decimalMarkNames), hints.decimal);
    steps.take(parseChoice("--levels-in", levelsIn, levelUnitNames), hints.levels);
    return steps.status().map([&] { return hints; });
}

Result<TextFile> TableArguments::read(const Path& path) const {
    return parse().and_then([&](const TableHints& hints) { return readTableFile(path, hints, reportWarning); });
}

} // namespace beamwright
