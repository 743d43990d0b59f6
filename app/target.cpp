#include "app/target.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "core/formats/levels_table.h"
#include "core/formats/module_import.h"
#include "core/project/project_file.h"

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

Result<Project> projectOfPhotometry(const Path& path) {
    return importModule(std::span(&path, 1), {}, progressOf("Reading")).map([](const ImportedModule& imported) {
        reportWarnings(imported.warnings);
        Design design{.name = imported.module.name};
        addModule(design, LampChoice::Both, imported.module);
        return Project{.designs = {design}};
    });
}

} // namespace

Result<std::size_t> findDesign(const Project& project, const Argument& name, const std::string& file) {
    if (project.designs.empty()) {
        return fail(file, 0, "the project has no design yet. Import photometry into it first.");
    }
    return findNamed(project.designs, name, "design", file);
}

void TargetArguments::declare(Options& options) {
    options.positional("TARGET", path, "A project, a photometry file, or a folder of them");
    options.option("--design", "NAME", design, "Default: the first");
    options.option("--lamp", "left|right|both", lamp, "Default: the left over angles, and both in space");
    options.option("--function", "NAME", function, "Default: the first or, with none, 100 %");
    options.option("--levels", "FILE", levels, "Levels from a table, in place of a function");
}

Result<Target> TargetArguments::load() const {
    if (function && levels) {
        return fail("give either --function or --levels, not both.");
    }
    const auto inSpace = parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both);
    if (!inSpace) {
        return fail(inSpace.error());
    }
    const bool isPhotometry = !isProjectFile(path);
    auto project = isPhotometry ? projectOfPhotometry(path) : loadProject(path);
    if (project && project->designs.empty() && !design) {
        project->designs.push_back({.name = "no design"});
    }
    const auto designIndex =
        project.and_then([&](const Project& loaded) { return findDesign(loaded, design, path); });
    if (!designIndex) {
        return fail(designIndex.error());
    }
    Target target{
        std::move(*project), isPhotometry, *designIndex, {}, lamp ? *inSpace : LampChoice::Left, *inSpace, {}};

    const Design& chosen = target.design();
    for (const Side side : sidesOf(target.lampsOverAngles)) {
        if (sourceCount(chosen.lamps[side]) == 0) {
            const char* hint = hasSources(chosen) ? "; --lamp chooses the other." : ".";
            reportWarnings({{path, 0, fmt::format("the {} lamp has no sources{}", sideNames.of(side), hint)}});
        }
    }
    const auto functionIndex = findNamed(chosen.functions, function, "function", path);
    const auto lit = functionIndex.and_then([&](std::size_t index) -> Result<DesignLevels> {
        return levels ? readLevelsFile(*levels, chosen) : levelsOf(chosen, index);
    });
    if (!lit) {
        return fail(lit.error());
    }
    target.functionName =
        levels ? displayName(Path(*levels).filename()) : functionNameOf(chosen, *functionIndex);
    target.lighting = lightUp(chosen, *lit, target.lampsInSpace);
    target.lighting.overAngles = lightUp(chosen, *lit, target.lampsOverAngles, target.lighting).overAngles;
    return target;
}

} // namespace beamwright
