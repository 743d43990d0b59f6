#include "core/import/module_import.h"

#include "core/base/text.h"
#include "core/import/file_list.h"
#include "core/lamp/matrix_layout.h"
#include "core/photometry/conversion.h"
#include "core/photometry/grid_pool.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

namespace beamwright {
namespace {

/// One file lends its own name, several that of their folder.
std::string moduleName(std::span<const SourceFile> files) {
    std::error_code error;
    const Path first = std::filesystem::absolute(files.front().path, error).lexically_normal();
    const std::string name =
        displayName(files.front().path == files.back().path ? first.stem() : first.parent_path().filename());
    return trimmed(name).empty() ? "imported" : std::string(trimmed(name));
}

/// What a message about all the files names.
std::string commonName(std::span<const SourceFile> files) {
    const Path& first = files.front().path;
    return displayName(first == files.back().path || !first.has_parent_path() ? first : first.parent_path());
}

std::string pointingText(Pointing pointing) {
    if (pointing.isOnHorizon()) {
        return fmt::format("C{} on the horizon", pointing.forwardC());
    }
    return fmt::format("gamma = {}, with C{} up", pointing.axis == BeamAxis::Gamma0 ? 0 : 180,
                       90 * static_cast<int>(pointing.up));
}

/// Gives every type C file its pointing. Those that have none get the same, since an LED at the edge of the
/// beam must not be turned otherwise than its neighbours.
void point(std::span<SourceFile> files, const Orientation& orientation, std::vector<Message>& warnings) {
    std::vector<Measurement> untold;
    for (const SourceFile& file : files) {
        if (file.measurement.type == Goniometer::TypeC && !file.pointing && !orientation.axis) {
            untold.push_back(file.measurement);
        }
    }
    const Pointing chosen{orientation.axis ? *orientation.axis : brightestAxis(untold), orientation.up};
    if (!untold.empty()) {
        warnings.push_back(
            {commonName(files), 0,
             fmt::format("type C photometry does not say which way the lamp points. By where the light goes, "
                         "straight ahead was taken to be {}. Choose the axis (--axis) if that is wrong.",
                         pointingText(chosen))});
    }
    for (SourceFile& file : files) {
        if (file.measurement.type == Goniometer::TypeC) {
            file.pointing = orientation.axis ? chosen : file.pointing.value_or(chosen);
            file.detected += ", beam along " + pointingText(*file.pointing);
        }
    }
}

void checkConversion(SourceFile& file, const Distribution& ours) {
    const Distribution& measured = *file.measurement.polar;
    const auto change = [](double now, double before) { return before > 0.0 ? now / before - 1.0 : 0.0; };
    const double flux = change(fluxOf(ours).value, fluxOf(measured).value);
    const double peak = change(peakOf(ours).intensity.value, peakOf(measured).intensity.value);
    if (std::abs(flux) > convertedFluxTolerance || std::abs(peak) > convertedPeakTolerance) {
        file.warnings.push_back(
            {displayName(file.path), 0,
             fmt::format("in our angles the flux differs by {:+.2f} % and the peak by {:+.2f} %, "
                         "since the light is finer than a grid can be. Ask for it as type A.",
                         100.0 * flux, 100.0 * peak)});
    }
}

/// Each file's light over H and V. Those that were measured alike get one grid. Empty if cancelled.
std::vector<SharedDistribution> inOurAngles(std::span<SourceFile> files, const Progress& progress) {
    std::vector<SharedDistribution> all(files.size());
    std::map<std::pair<const Grid*, Goniometer>, std::vector<std::size_t>> alike;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const auto& [type, polar] = files[i].measurement;
        const Pointing pointing = files[i].pointing.value_or(Pointing());
        if (type == Goniometer::TypeA) {
            all[i] = polar;
        } else if (type == Goniometer::TypeC && pointing.isOnHorizon()) {
            all[i] = std::make_shared<const Distribution>(seenFromHorizon(*polar, pointing.forwardC()));
        } else {
            alike[{&polar->grid(), type}].push_back(i);
        }
    }
    std::size_t done = 0;
    for (const auto& [key, members] : alike) {
        std::vector<SharedDistribution> polar;
        std::ranges::transform(members, std::back_inserter(polar),
                               [&](std::size_t i) { return files[i].measurement.polar; });
        const glm::dmat3 rotation =
            rotationToOurs(key.second, files[members.front()].pointing.value_or(Pointing()));
        std::vector<Distribution> ours = converted(polar, rotation, partOf(progress, done++, alike.size()));
        if (ours.empty()) {
            return {};
        }
        for (std::size_t k = 0; k < members.size(); ++k) {
            checkConversion(files[members[k]], ours[k]);
            all[members[k]] = std::make_shared<const Distribution>(std::move(ours[k]));
        }
    }
    return all;
}

SharedDistribution oriented(const SharedDistribution& light, const Orientation& orientation, GridPool& grids) {
    if (!orientation.mirror && !orientation.flip && grids.shared(light->sharedGrid()) == light->sharedGrid()) {
        return light;
    }
    Distribution turned = orientation.mirror ? mirrored(*light) : *light;
    if (orientation.flip) {
        turned = flipped(turned);
    }
    const SharedGrid grid = grids.shared(turned.sharedGrid());
    return std::make_shared<const Distribution>(std::move(turned).sharing(grid));
}

void reportFluxBehind(ImportedModule& imported) {
    double behind = 0.0;
    for (const Source& source : imported.module.sources) {
        behind += fluxBehind(*source.distribution).value;
    }
    double flux = 0.0;
    for (const Source& source : behind > 0.0 ? imported.module.sources : std::vector<Source>()) {
        flux += fluxOf(*source.distribution).value;
    }
    const bool mayBeMirrored =
        behind > 0.45 * flux && imported.files.front().pointing.value_or(Pointing()).isOnHorizon();
    if (behind > 1e-4 * flux) {
        imported.warnings.push_back(
            {commonName(imported.files), 0,
             fmt::format("{:.4g} lm, or {:.3g} % of the flux, falls outside the forward "
                         "half-sphere. It is kept, and counts in the flux.{}",
                         behind, 100.0 * behind / flux,
                         mayBeMirrored ? " If an IES file covers only the front and was taken as symmetric, "
                                         "read it as written (--as-written)."
                                       : "")});
    }
}

} // namespace

std::vector<Message> withoutRepeats(const std::vector<Message>& warnings) {
    constexpr std::size_t mostRepeats = 3;
    const auto kindOf = [](std::string cause) {
        std::erase_if(cause, [](char c) { return c < 'f'; }); // No digits, signs or exponents.
        return cause;
    };
    std::map<std::string, std::size_t> total;
    for (const Message& warning : warnings) {
        ++total[kindOf(warning.cause)];
    }
    std::vector<Message> kept;
    std::map<std::string, std::size_t> seen;
    for (Message warning : warnings) {
        const std::string kind = kindOf(warning.cause);
        if (++seen[kind] == mostRepeats && total[kind] > mostRepeats) {
            warning.cause += fmt::format(" The same holds for {} more.", total[kind] - mostRepeats);
        }
        if (seen[kind] <= mostRepeats) {
            kept.push_back(std::move(warning));
        }
    }
    return kept;
}

Result<ImportedModule> assembleModule(std::vector<SourceFile> files, const Orientation& orientation,
                                      const Progress& progress) {
    ImportedModule imported{.module = {.name = moduleName(files)}, .files = std::move(files)};
    point(imported.files, orientation, imported.warnings);
    std::vector<SharedDistribution> lights = inOurAngles(imported.files, progress);
    if (lights.empty()) {
        return fail("The import was cancelled.");
    }
    GridPool grids;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        const SourceFile& file = imported.files[i];
        imported.module.sources.push_back(
            {file.name, oriented(std::exchange(lights[i], nullptr), orientation, grids), {}});
        imported.warnings.insert(imported.warnings.end(), file.warnings.begin(), file.warnings.end());
    }
    arrangeInMatrix(imported.module.sources);
    reportFluxBehind(imported);
    imported.warnings = withoutRepeats(imported.warnings);
    return imported;
}

std::vector<std::size_t> placesInOrder(std::span<const Source> sources, SourceOrder order) {
    std::vector<std::size_t> places(sources.size());
    std::iota(places.begin(), places.end(), 0);
    if (order == SourceOrder::Matrix) {
        std::ranges::stable_sort(places, {}, [&](std::size_t i) {
            const Cell cell = sources[i].cell.value_or(Cell());
            return std::tuple(!sources[i].cell, cell.row, cell.column);
        });
    } else if (order != SourceOrder::Given) {
        std::ranges::stable_sort(places, [&](std::size_t a, std::size_t b) {
            return naturalLess(sources[a].name, sources[b].name);
        });
    }
    if (order == SourceOrder::Reverse) {
        std::ranges::reverse(places);
    }
    return places;
}

Result<ImportedModule> importModule(std::span<const Path> paths, const ImportOptions& options,
                                    const Progress& progress) {
    std::vector<Message> skipped;
    return expandFolders(paths, into(skipped))
        .and_then([&](std::vector<Path>&& files) {
            if (options.order != SourceOrder::Given) {
                sortNaturally(files);
            }
            return readSourceFiles(files, options.read, progress);
        })
        .and_then([&](std::vector<SourceFile>&& files) {
            const std::size_t count = files.size();
            // The count of files has reached its end, so what follows only asks whether to go on.
            return assembleModule(std::move(files), options.orientation, [&](std::size_t, std::size_t) {
                return !progress || progress(count, count);
            });
        })
        .map([&](ImportedModule&& imported) {
            if (options.order == SourceOrder::Matrix || options.order == SourceOrder::Reverse) {
                const auto places = placesInOrder(imported.module.sources, options.order);
                imported.module.sources = inPlaces(std::move(imported.module.sources), places);
                imported.files = inPlaces(std::move(imported.files), places);
            }
            skipped = withoutRepeats(skipped);
            imported.warnings.insert(imported.warnings.begin(), skipped.begin(), skipped.end());
            return std::move(imported);
        });
}

} // namespace beamwright
