#include "app/target.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "core/formats/levels_table.h"
#include "core/project/project_file.h"
#include "core/sequence/scrubber.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

template <typename Item>
Result<std::size_t> findNamed(const std::vector<Item>& items, const Argument& name, std::string_view kind,
                              const std::string& file) {
    if (const auto index = name ? indexOf(items, *name) : 0) {
        return *index;
    }
    std::string known;
    for (const Item& item : items) {
        known += (known.empty() ? "" : ", ") + inQuotes(item.name);
    }
    return fail(file, 0,
                fmt::format("there is no {} {}. {}", kind, inQuotes(name.value_or("")),
                            known.empty() ? "There are none at all." : "Choose from " + known + "."));
}

} // namespace

Result<std::size_t> findDesign(const Project& project, const Argument& name, const std::string& file) {
    if (project.designs.empty()) {
        return fail(file, 0, "the project has no design yet. Import photometry into it first.");
    }
    return findNamed(project.designs, name, "design", file);
}

Result<std::size_t> findSequence(const Project& project, const std::string& name, const std::string& file) {
    return findNamed(project.sequences, name, "sequence", file);
}

Result<Sequencer> makeSequencer(const Design& design, Sequence sequence, const std::string& file) {
    return Sequencer::make(design, std::move(sequence)).map_error([&](const Message& error) {
        return Message{file, 0, error.cause};
    });
}

void TargetArguments::declare(Options& options, bool required) {
    options.positional("TARGET", path, "A project, a photometry file, or a folder of them", required);
    options.option("--design", "NAME", design, "Default: the first");
    options.option("--lamp", "left|right|both", lamp, "Default: the left over angles, and both in space");
    options.option("--function", "NAME", function, "Default: the first or, with none, 100 %");
    options.option("--levels", "FILE", levels, "Levels from a table, in place of a function");
    options.option("--sequence", "NAME", sequence, "Levels and pitch from a sequence, in place of a function");
    options.option("--time", "SECONDS", time, "Within the sequence. Default: 0");
    Options ofRoad = options.under("The road that a sequence runs on");
    road.declare(ofRoad);
    photometry.declare(options);
    tables.declare(options);
}

Result<Project> TargetArguments::readProject(std::vector<SourceFile>& files) const {
    if (isProjectFile(path)) {
        if (photometry != ImportArguments()) {
            return fail(
                path, 0,
                "this is a project, and the options for reading photometry would have no effect on it.");
        }
        return loadProject(path);
    }
    return photometry.read(std::array{Path(path)}, tables).map([&](ImportedModule&& imported) {
        files = std::move(imported.files);
        Design lamps{.name = imported.module.name};
        addModule(lamps, LampChoice::Both, imported.module);
        return Project{.designs = {lamps}};
    });
}

Status TargetArguments::chooseFunction(Target& target) const {
    const Design& chosen = target.design();
    const auto index =
        allOn ? chosen.functions.size() : findNamed(chosen.functions, function, "function", path);
    return index
        .and_then([&](std::size_t found) -> Result<DesignLevels> {
            if (!levels) {
                return levelsOf(chosen, found);
            }
            return tables.read(*levels).and_then(
                [&](const TextFile& file) { return readLevels(file, chosen, reportWarning); });
        })
        .map([&](const DesignLevels& lit) {
            target.levels = lit;
            target.functionName =
                levels ? displayName(Path(*levels).filename()) : functionNameOf(chosen, *index);
        });
}

Status TargetArguments::chooseMoment(Target& target) const {
    const auto index = findSequence(target.project, sequence.value_or(""), path);
    if (!index) {
        return fail(index.error());
    }
    Sequence& chosen = target.project.sequences[*index];
    return road.choose(target.project, chosen.route)
        .and_then([&] {
            return parseScalar("--time", time.value_or("0"), {0.0, chosen.duration});
        })
        .and_then([&](double seconds) {
            return makeSequencer(target.design(), chosen, path).and_then([&](const Sequencer& sequencer) {
                return Scrubber(sequencer).momentAt(tickAt(seconds));
            });
        })
        .map([&](const Moment& moment) {
            target.levels = moment.levels;
            target.moment = moment;
            target.sequenceIndex = *index;
            target.functionName = describeMoment(chosen, moment.situation.tick);
        });
}

Result<Target> TargetArguments::load() const {
    if ((function && levels) || (sequence && (function || levels))) {
        return fail("give only one of --function, --levels and --sequence.");
    }
    if (time && !sequence) {
        return fail("--time needs --sequence.");
    }
    if (road.any() && !sequence) {
        return fail("--road and the options of its route need --sequence.");
    }
    const auto inSpace = parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both);
    if (!inSpace) {
        return fail(inSpace.error());
    }
    std::vector<SourceFile> files;
    auto project = readProject(files);
    if (project && project->designs.empty() && !design) {
        project->designs.push_back({.name = "no design"});
    }
    const auto designIndex =
        project.and_then([&](const Project& loaded) { return findDesign(loaded, design, path); });
    if (!designIndex) {
        return fail(designIndex.error());
    }
    Target target{
        std::move(*project), !files.empty(), *designIndex, {}, lamp ? *inSpace : LampChoice::Left, *inSpace};
    target.files = std::move(files);

    const Design& chosen = target.design();
    for (const Side side : sidesOf(target.lampsOverAngles)) {
        if (sourceCount(chosen.lamps[side]) == 0 && (!eachLamp || lamp || !hasSources(chosen))) {
            const char* hint = hasSources(chosen) ? "; --lamp chooses the other." : ".";
            reportWarnings({{path, 0, fmt::format("the {} lamp has no sources{}", sideNames.of(side), hint)}});
        }
    }
    if (const Status lit = sequence ? chooseMoment(target) : chooseFunction(target); !lit) {
        return fail(lit.error());
    }
    Night alone;
    Night& around = sequence ? target.project.sequences[target.sequenceIndex].night : alone;
    return night.applyTo(around, target.project.views).map([&] {
        target.lighting = target.named().light(target.lampsOverAngles, target.lampsInSpace);
        target.lighting.inSpace.weather = around.weather;
        return std::move(target);
    });
}

} // namespace beamwright
