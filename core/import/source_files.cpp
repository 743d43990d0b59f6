#include "core/import/source_files.h"

#include "core/base/limits.h"
#include "core/formats/photometry_formats.h"
#include "core/photometry/grid_pool.h"

#include <fmt/core.h>

namespace beamwright {

Result<std::vector<SourceFile>> readSourceFiles(std::span<const Path> files, const ReadOptions& options,
                                                const Progress& progress, const OnUnreadable& onUnreadable) {
    std::vector<SourceFile> sources;
    GridPool grids;
    std::uint64_t bytes = 0;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const Path& path = files[i];
        auto read = readPhotometry(path, options);
        if (!read && !(onUnreadable && onUnreadable(path, read.error()))) {
            return fail(read.error());
        }
        for (Imported& imported : read ? std::span(*read) : std::span<Imported>()) {
            const SharedGrid grid = grids.shared(imported.distribution.sharedGrid());
            bytes += imported.distribution.litSamples().size_bytes();
            sources.push_back(
                {path,
                 displayName(path.filename()) + (imported.sheet.empty() ? "" : "[" + imported.sheet + "]"),
                 std::move(imported.detected),
                 {imported.type,
                  std::make_shared<const Distribution>(std::move(imported.distribution).sharing(grid))},
                 imported.pointing,
                 std::move(imported.warnings)});
        }
        if (bytes > limits::unpackedBytes || sources.size() > limits::sourcesPerLamp) {
            return fail(
                displayName(path), 0,
                fmt::format("with this file the import is beyond the limit of {} sources and {} GB of samples.",
                            limits::sourcesPerLamp, limits::unpackedBytes / 1'000'000'000));
        }
        if (progress && !progress(i + 1, files.size())) {
            return fail("The import was cancelled.");
        }
    }
    return sources;
}

} // namespace beamwright
