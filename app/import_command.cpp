#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "core/formats/module_import.h"
#include "core/project/project_file.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

struct Import {
    std::string path;
    std::vector<std::string> files;
    Argument design;
    Argument lamp;
    bool mirror = false;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Created if it is missing");
        options.positionals("PATH", files, "IES or CSV files, or folders of them; taken in natural order");
        options.option("--design", "NAME", design, "Created if it is missing. Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both");
        options.flag("--mirror", mirror, "Swap left and right in the files");
    }

    [[nodiscard]] Design& designIn(Project& project, const std::string& fallbackName) const {
        const std::size_t index =
            design ? indexOf(project.designs, *design).value_or(project.designs.size()) : 0;
        if (index == project.designs.size()) {
            project.designs.push_back({.name = design.value_or(fallbackName)});
        }
        return project.designs[index];
    }

    [[nodiscard]] Status run() const {
        const auto lamps = (design ? checkName(*design) : Status()).and_then([&] {
            return parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both);
        });
        std::error_code error;
        auto project = lamps.and_then(
            [&](LampChoice) { return std::filesystem::exists(path, error) ? loadProject(path) : Project(); });
        const auto imported = project.and_then([&](const Project&) {
            return importModule(std::vector<Path>(files.begin(), files.end()), {mirror},
                                progressOf("Importing"));
        });
        if (!imported) {
            return fail(imported.error());
        }
        reportWarnings(imported->warnings);

        Design& target = designIn(*project, imported->module.name);
        const std::size_t first = sourceCount(target.lamps[sidesOf(*lamps).front()]) + 1;
        addModule(target, *lamps, imported->module);
        return saveProject(*project, path).map([&] {
            const std::size_t last = first + sourceCount(imported->module) - 1;
            fmt::print(stderr, "Added {} to {}{}.\n",
                       first == last ? fmt::format("source {}", first)
                                     : fmt::format("sources {} to {}", first, last),
                       inQuotes(target.name), target.functions.empty() ? "" : ", off in its present functions");
        });
    }
};

} // namespace

Run importCommand(Options& options) {
    return prepare<Import>(options);
}

} // namespace beamwright
