#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/open_project.h"
#include "app/pixel_arguments.h"
#include "app/target.h"
#include "core/formats/photometry_formats.h"
#include "core/lamp/pixel_module.h"
#include "core/project/revision.h"
#include "core/report/design_listings.h"
#include "core/report/import_listing.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

struct Import {
    std::string path;
    std::vector<std::string> files;
    Argument design;
    Argument lamp;
    Argument module;
    bool replace = false;
    bool keepOthers = false;
    bool preview = false;
    ImportArguments photometry;
    TableArguments tables;
    PixelArguments pixels;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Created if it is missing");
        options.positionals("PATH", files, "IES, EULUMDAT, OpenEXR, tables or workbooks, or folders of them");
        options.option("--design", "NAME", design, "Created if it is missing. Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both");
        options.flag("--replace", replace,
                     "A new revision of the sources: functions, wiring and sequences stay");
        options.option("--module", "N", module, "With --replace: only this module, counted from 1");
        options.flag("--keep-others", keepOthers, "With --replace: sources without a file keep their light");
        options.flag("--preview", preview, "List what was read from each file, and change nothing");
        pixels.declare(options, "Make a pixel module, with the files together as its full-on beam");
        photometry.declare(options);
        tables.declare(options);
    }

    [[nodiscard]] Result<Module> asAskedFor(const Module& imported) const {
        if (!pixels.raster) {
            return imported;
        }
        return pixels.appliedTo(suggestedOptics(fullOnOf(imported))).map([&](PixelOptics optics) {
            optics.blur = pixels.blur ? optics.blur : usualBlurOf(optics.raster);
            return asPixelModule(imported, optics);
        });
    }

    /// Returns what was done, in words.
    [[nodiscard]] Result<std::string> add(Project& project, LampChoice lamps, const Module& added) const {
        const std::size_t index =
            design ? indexOf(project.designs, *design).value_or(project.designs.size()) : 0;
        if (index == project.designs.size()) {
            project.designs.push_back({.name = design.value_or(added.name)});
        }
        Design& target = project.designs[index];
        const std::size_t first = sourceCount(target.lamps[sidesOf(lamps).front()]) + 1;
        const std::size_t last = first + sourceCount(added) - 1;
        if (const Status room = checkRoomFor(target, lamps, added); !room) {
            return fail(files.front(), 0, room.error().cause);
        }
        addModule(target, lamps, added);
        return fmt::format(
            "Added {} to {}{}.{}",
            first == last ? fmt::format("source {}", first) : fmt::format("sources {} to {}", first, last),
            inQuotes(target.name), target.functions.empty() ? "" : ", off in its present functions",
            added.pixels ? " They are " + describeOptics(added.pixels->optics) + "." : "");
    }

    [[nodiscard]] Result<std::string> revise(Project& project, LampChoice lamps, const Module& revision) const {
        RevisionScope scope{.lamps = lamps, .keepOthers = keepOthers};
        FirstError steps;
        steps.take(findDesign(project, design, path), scope.design);
        if (module) {
            steps.take(parseWhole("--module", *module, {1.0, 1e6}).map([](int number) { return number - 1; }),
                       scope.module);
        }
        return steps.status()
            .and_then([&] { return applyRevision(project, scope, revision, reportWarning); })
            .map([&] {
                return fmt::format("Replaced the photometry of {}. Its functions and the sequences are kept.",
                                   inQuotes(project.designs[scope.design].name));
            });
    }

    [[nodiscard]] Status run() const {
        if ((module || keepOthers) && !replace) {
            return fail("--module and --keep-others need --replace.");
        }
        if (pixels.any() && (replace || !pixels.raster)) {
            return fail(replace ? "--replace keeps a pixel module's optics. Change them with beamwright set."
                                : "--field, --blur and --contrast need --pixels.");
        }
        if (formatOf(path) != nullptr && !isProjectFile(path)) {
            return fail(path, 0, "expected the project first, such as lamp.beam, and then the photometry.");
        }
        const auto lamps = (design ? checkName(*design) : Status()).and_then([&] {
            return parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both);
        });
        std::error_code error;
        auto open = lamps.and_then([&](LampChoice) {
            return replace || std::filesystem::exists(path, error) ? OpenProject::open(path)
                                                                   : OpenProject{path};
        });
        const auto imported = open.and_then([&](const OpenProject&) {
            return photometry.read(std::vector<Path>(files.begin(), files.end()), tables);
        });
        const auto done = imported.and_then([&](const ImportedModule& read) {
            return replace ? revise(open->project, *lamps, read.module)
                           : asAskedFor(read.module).and_then([&](const Module& added) {
                                 return add(open->project, *lamps, added);
                             });
        });
        if (done && preview) {
            fmt::print("{}", plainText(importListing(*imported)));
            return {};
        }
        return done.and_then([&](const std::string& text) {
            return open->save().map([&] { fmt::print(stderr, "{}\n", text); });
        });
    }
};

} // namespace

Run importCommand(Options& options) {
    return prepare<Import>(options);
}

} // namespace beamwright
