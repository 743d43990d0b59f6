#include "app/command_line.h"

#include "app/commands.h"
#include "app/console.h"
#include "core/base/text.h"
#include "core/base/version.h"

#include <CLI/CLI.hpp>

#include <array>
#include <filesystem>

namespace beamwright {
namespace {

struct Subcommand {
    const char* name;
    const char* summary;
    Run (*prepare)(Options&);
};

constexpr std::array subcommands{
    Subcommand{"new", "Write a new project", newCommand},
    Subcommand{"import", "Add one source per photometry file to a project, or replace them by a new revision",
               importCommand},
    Subcommand{"set", "Change a lamp or a function, and save", setCommand},
    Subcommand{"paint", "Paint on a pixel module in one function, and save", paintCommand},
    Subcommand{"info", "Summarise a beam", infoCommand},
    Subcommand{"probe", "Measure intensity or illuminance", probeCommand},
    Subcommand{"export", "Write the beam as photometry", exportCommand},
    Subcommand{"render", "Draw a view, or write its physical values", renderCommand},
    Subcommand{"sequence", "Play a sequence, judge its glare, and write the intensity list", sequenceCommand},
    Subcommand{"road", "Summarise an OpenDRIVE file, or give points of its surface", roadCommand},
    Subcommand{"drive", "Drive at night: a picture, a video, lux among shadows, or a recorded sequence",
               driveCommand},
    Subcommand{"link", "Take live levels over UDP and answer with measurements, or send a sequence",
               linkCommand},
    Subcommand{"check", "Check a beam against a rule", checkCommand},
    Subcommand{"fit", "Solve for levels that meet a rule or match a target, and save", fitCommand},
    Subcommand{"robustness", "Find the pass rate under scatter, and the sources that a verdict hangs on",
               robustnessCommand},
    Subcommand{"track", "Simulate the track tests of FMVSS 108 and the IIHS", trackCommand},
    Subcommand{"compare", "Set the figures of beams side by side, and draw their difference", compareCommand},
    Subcommand{"report", "Write a report as PDF or HTML", reportCommand},
    Subcommand{"bench", "Time the combiners on this machine, with this lamp", benchCommand},
};

/// In the order that CLI11 wants. It would take "-.5" for an option, but not "-0.5".
std::vector<std::string> reversedArguments(int argc, const char* const* argv) {
    std::vector<std::string> words;
    for (int i = argc - 1; i > 0; --i) {
        std::string& word = words.emplace_back(argv[i]);
        if (word.starts_with("-.")) {
            word.insert(1, "0");
        }
    }
    return words;
}

Status runWindow(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
        if (std::error_code error; !std::filesystem::exists(path, error)) {
            return fail(inQuotes(path) + " is neither a subcommand nor a file. See beamwright --help.");
        }
    }
    return openWindow(paths);
}

} // namespace

void Options::positional(const std::string& name, std::string& value, const std::string& help, bool required) {
    app_->add_option(name, value, help)->required(required)->type_name("");
}

void Options::positionals(const std::string& name, std::vector<std::string>& values, const std::string& help) {
    app_->add_option(name, values, help)->required()->type_name("");
}

void Options::flag(const std::string& name, bool& value, const std::string& help) {
    app_->add_flag(name, value, help)->group(heading_);
}

void Options::option(const std::string& name, const std::string& valueName, Argument& value,
                     const std::string& help) {
    app_->add_option_function<std::string>(
            name, [&value](const std::string& text) { value = text; }, help)
        ->type_name(valueName)
        ->group(heading_);
}

void Options::required(const std::string& name, const std::string& valueName, std::string& value,
                       const std::string& help) {
    app_->add_option(name, value, help)->type_name(valueName)->required();
}

void Options::repeated(const std::string& name, const std::string& valueName,
                       const std::function<void(const std::string&)>& take, const std::string& help) {
    const auto takeAll = [take](const std::vector<std::string>& values) {
        std::ranges::for_each(values, take);
    };
    app_->add_option_function<std::vector<std::string>>(name, takeAll, help)
        ->type_name(valueName)
        ->trigger_on_parse();
}

int runCommandLine(int argc, const char* const* argv) {
    CLI::App app(
        "Beamwright, a workbench for the light functions of headlamps. With no subcommand it opens the window.",
        "beamwright");
    app.set_version_flag("--version", "Beamwright " + std::string(version()));
    app.require_subcommand(0, 1);
    std::vector<std::string> paths;
    app.add_option("FILE", paths, "A project to open, or photometry to import, in the window")->type_name("");

    Run run;
    for (const Subcommand& subcommand : subcommands) {
        CLI::App* parser = app.add_subcommand(subcommand.name, subcommand.summary);
        Options options(*parser);
        parser->callback([&run, chosen = subcommand.prepare(options)] { run = chosen; });
    }
    try {
        app.parse(reversedArguments(argc, argv));
    } catch (const CLI::Success& shown) {
        return app.exit(shown);
    } catch (const CLI::ParseError& error) {
        return reportError(std::string(error.what()) + ". See --help.");
    }
    const Result<Outcome> outcome = run ? run() : asOutcome(runWindow(paths));
    const Status status = outcome.and_then([](Outcome) { return flushOutput(); });
    return status ? static_cast<int>(*outcome) : reportError(describe(status.error()));
}

} // namespace beamwright
