#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/qt_session.h"
#include "app/target.h"
#include "core/files/json_writer.h"
#include "render/context.h"
#include "ui/report/report_files.h"
#include "ui/widgets/theme.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Status addSections(const std::string& list, std::set<Section>& sections) {
    for (std::size_t start = 0; start <= list.size();) {
        const std::string name = list.substr(start, list.find(',', start) - start);
        const auto section =
            parseChoice("--sections", std::string(trimmed(name)), sectionNames, Section::Summary);
        if (!section) {
            return fail(section.error());
        }
        sections.insert(*section);
        start += name.size() + 1;
    }
    return {};
}

/// As a POSIX shell takes it.
std::string shellWord(const std::string& word) {
    const auto isPlain = [](unsigned char c) {
        return std::isalnum(c) != 0 || c == '-' || c == '.' || c == '_' || c == ',';
    };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) {
        return word;
    }
    std::string quoted = "'";
    for (const char character : word) {
        quoted += character == '\'' ? "'\\''" : std::string(1, character);
    }
    return quoted + "'";
}

/// Without its folder, which is of no use to whoever reads the report.
std::string bareName(const std::string& path) {
    const Path whole = Path(path).lexically_normal();
    return displayName(whole.has_filename() ? whole.filename() : whole.parent_path().filename());
}

struct ReportCommand {
    TargetArguments beam{.eachLamp = true};
    std::string output;
    std::vector<std::string> rules;
    Argument sections;
    Argument title;
    Argument author;
    Argument tables;
    bool reaim = false;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options);
        options.required("-o,--output", "OUT", output, "A .pdf, or one self-contained .html");
        options.repeated(
            "--rule", "ID|FILE", [this](const std::string& name) { rules.push_back(name); },
            "Default: the function's, as in the window");
        options.flag("--reaim", reaim, "Aim the beam as each rule says, and use the tolerances that it allows");
        options.option("--sections", "A,B", sections,
                       "Of " + sectionNames.listed() + ". Default: all that apply");
        options.option("--title", "TEXT", title, "Default: Headlamp report");
        options.option("--author", "TEXT", author, "For the title block");
        options.option("--tables", "FOLDER", tables, "Also write every table there, as CSV");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] std::string commandLine() const {
        std::string line = "beamwright report " + shellWord(bareName(beam.path));
        const auto addOption = [&](const char* option, const Argument& value) {
            line += value ? fmt::format(" {} {}", option, shellWord(*value)) : "";
        };
        addOption("--design", beam.design);
        addOption("--lamp", beam.lamp);
        addOption("--function", beam.function);
        addOption("--levels", beam.levels ? Argument(bareName(*beam.levels)) : std::nullopt);
        addOption("--sequence", beam.sequence);
        addOption("--time", beam.time);
        for (const std::string& rule : rules) {
            addOption("--rule", bareName(rule));
        }
        addOption("--sections", sections);
        line += reaim ? " --reaim" : "";
        addOption("-o", bareName(output));
        return line;
    }

    [[nodiscard]] Result<ReportRequest> requestFor(const Target& target) const {
        ReportRequest request{.project = target.project,
                              .beam = target.named(),
                              .lamps = target.lampsInSpace,
                              .reaim = reaim,
                              .title = toUtf8(title.value_or("")),
                              .author = toUtf8(author.value_or("")),
                              .inputs = {beam.path},
                              .origin = "This command gives them: " + toUtf8(commandLine())};
        if (beam.levels) {
            request.inputs.emplace_back(*beam.levels);
        }
        for (const std::string& name : rules) {
            const Result<Rule> rule = loadRule(name, target.project.rules.files);
            if (!rule) {
                return fail(rule.error());
            }
            request.rules.push_back(*rule);
            if (findRule(name, target.project.rules.files) == nullptr) {
                request.inputs.emplace_back(requireFile(name) ? name : name.substr(0, name.rfind('#')));
            }
        }
        // Nothing tells whether a bare file or a table of levels is meant as a low or a high beam.
        if (rules.empty() && indexOf(target.design().functions, target.functionName)) {
            request.rules = {ruleFor(target.project.rules, target.functionName)};
        }
        if (!sections) {
            request.sections = sectionsThatApply(request);
        }
        return (sections ? addSections(*sections, request.sections) : Status()).map([&] { return request; });
    }

    [[nodiscard]] Status write(const ReportRequest& request, const ReportData& data) const {
        const bool rendered = std::ranges::any_of(data.sections, [](Section section) {
            return section >= Section::Wall && section <= Section::Driver;
        });
        const Result<Renderer> renderer =
            rendered ? createHeadlessContext().and_then(Renderer::create) : fail("not needed");
        const QtSession session(Screen::None);
        applyTheme(Theme::Light);
        return composeReport(request, data, renderer).and_then([&](const ComposedReport& report) {
            reportWarnings(report.warnings);
            return writeReport(report, output, tables ? std::optional(Path(*tables)) : std::nullopt);
        });
    }

    void print(const ReportRequest& request, const ReportData& data) const {
        Json result = {{"sections", Json::array()}, {"rules", Json::array()}};
        for (const Section section : request.sections) {
            if (data.sections.contains(section)) {
                result["sections"].push_back(sectionNames.of(section));
            } else {
                reportWarnings(
                    {{.cause = fmt::format("there is nothing for the section {}.", sectionNames.of(section))}});
            }
        }
        for (std::size_t i = 0; i < data.checks.size(); ++i) {
            result["rules"].push_back({{"id", request.rules[i].id},
                                       {"verdict", verdictNames.of(worstCheck(data.checks[i]).verdict)}});
        }
        if (json) {
            fmt::print("{}", writeJson(result));
        }
    }

    [[nodiscard]] Status run() const {
        const auto request =
            checkReportName(output).and_then([&] { return beam.load(); }).and_then([&](const Target& target) {
                return requestFor(target);
            });
        return request.and_then([](const ReportRequest& made) { return gatherReport(made); })
            .and_then([&](const ReportData& data) {
                return write(*request, data).map([&] { print(*request, data); });
            });
    }
};

} // namespace

Run reportCommand(Options& options) {
    return prepare<ReportCommand>(options);
}

} // namespace beamwright
