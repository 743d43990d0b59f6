#include "app/argument_values.h"
#include "app/commands.h"
#include "app/qt_session.h"
#include "app/rule_output.h"
#include "app/target.h"
#include "core/files/json_writer.h"
#include "core/project/project_file.h"
#include "core/report/design_listings.h"
#include "render/context.h"
#include "ui/compare/comparison_figure.h"
#include "ui/views/view_export.h"
#include "ui/views/view_table.h"
#include "ui/widgets/theme.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Json metricsJson(const std::vector<Target>& targets, const std::vector<BeamMetrics>& metrics) {
    Json result = {{"beams", Json::array()}, {"differences", Json::array()}};
    const std::vector<Metric> first = listMetrics(metrics.front());
    for (std::size_t i = 0; i < targets.size(); ++i) {
        Json beam = {{"design", targets[i].design().name},
                     {"function", targets[i].functionName},
                     {"synthetic", isSynthetic(targets[i].design())}};
        Json difference = Json::object();
        const std::vector<Metric> own = listMetrics(metrics[i]);
        for (std::size_t k = 0; k < own.size(); ++k) {
            beam[own[k].key] = jsonOf(own[k].value);
            difference[own[k].key] = jsonOf(own[k].differenceFrom(first[k]));
        }
        result["beams"].push_back(std::move(beam));
        if (i > 0) {
            result["differences"].push_back(std::move(difference));
        }
    }
    return result;
}

struct CompareCommand {
    /// An option of BEAM. Given once it holds for every beam, and otherwise for each in turn.
    struct PerBeam {
        const char* option;
        const char* valueName;
        Argument TargetArguments::*member;
        std::vector<std::string> values;
    };

    std::vector<std::string> paths;
    std::array<PerBeam, 5> perBeam{{{"--design", "NAME", &TargetArguments::design},
                                    {"--function", "NAME", &TargetArguments::function},
                                    {"--levels", "FILE", &TargetArguments::levels},
                                    {"--sequence", "NAME", &TargetArguments::sequence},
                                    {"--time", "SECONDS", &TargetArguments::time}}};
    Argument lamp;
    Argument output;
    Argument view;
    Argument mode;
    Argument size;
    Argument theme;
    bool json = false;
    ImportArguments photometry;
    TableArguments tables;

    void declare(Options& options) {
        options.positionals("TARGET", paths,
                            "Two to four projects, files or folders; or one project, for its own comparison");
        for (PerBeam& each : perBeam) {
            options.repeated(
                each.option, each.valueName, [&each](const std::string& text) { each.values.push_back(text); },
                "Once for all targets, or once for each, with - for the default");
        }
        options.option("--lamp", "left|right|both", lamp, "Default: the left over angles, and both in space");
        options.option("-o,--output", "OUT", output, "A .png picture, or the table as .csv");
        options.option("--view", "candela|wall|bird|driver|sphere", view, "Of the picture. Default: candela");
        options.option("--mode", "MODE", mode,
                       "Of the picture: " + compareModeNames.listed() + ". Default: difference");
        options.option("--size", "WxH", size, "In pixels. Default: 1280x720");
        options.option("--theme", "dark|light", theme, "Of a picture's border. Default: dark");
        options.flag("--json", json, "Print one JSON object");
        photometry.declare(options);
        tables.declare(options);
    }

    [[nodiscard]] Result<std::vector<TargetArguments>> savedBeams() const {
        return loadProject(paths.front()).map([&](const Project& project) {
            std::vector<TargetArguments> all;
            for (const auto& [design, function, sequence, time] : comparedBeams(project)) {
                all.push_back({paths.front(), design, lamp});
                all.back().allOn = function.empty() && sequence.empty();
                if (!sequence.empty()) {
                    const auto index = indexOf(project.sequences, sequence);
                    all.back().sequence = sequence;
                    all.back().time =
                        fmt::format("{}", index ? std::min(time, project.sequences[*index].duration) : time);
                } else if (!function.empty()) {
                    all.back().function = function;
                }
            }
            return all;
        });
    }

    [[nodiscard]] Result<std::vector<TargetArguments>> beamsAsked() const {
        const std::size_t most =
            std::ranges::max(perBeam, {}, [](const PerBeam& each) { return each.values.size(); }).values.size();
        if (paths.size() == 1 && most == 0 && isProjectFile(paths.front())) {
            return savedBeams();
        }
        const bool anyPhotometry = !std::ranges::all_of(paths, isProjectFile);
        std::vector<TargetArguments> all(paths.size() == 1 ? most : paths.size());
        for (std::size_t i = 0; i < all.size(); ++i) {
            all[i] = {.path = paths[i % paths.size()], .lamp = lamp, .tables = tables};
            all[i].photometry = anyPhotometry && isProjectFile(all[i].path) ? ImportArguments() : photometry;
            for (const auto& [option, valueName, member, values] : perBeam) {
                if (values.size() > 1 && values.size() != all.size()) {
                    return fail(fmt::format("{}: expected one value or {}, but found {}.", option, all.size(),
                                            values.size()));
                }
                // What is said once for all is of no concern to a bare file among them.
                if (!values.empty() && values[i % values.size()] != "-" &&
                    (values.size() > 1 || isProjectFile(all[i].path))) {
                    all[i].*member = values[i % values.size()];
                }
            }
        }
        return all;
    }

    [[nodiscard]] static Result<std::vector<Target>> loadAll(const std::vector<TargetArguments>& asked) {
        if (asked.size() < 2 || asked.size() > mostComparedBeams) {
            return fail(fmt::format("expected two to four beams to compare, but found {}.", asked.size()));
        }
        std::vector<Target> targets;
        for (const TargetArguments& arguments : asked) {
            Result<Target> target = arguments.load();
            if (!target) {
                return fail(target.error());
            }
            targets.push_back(std::move(*target));
        }
        return targets;
    }

    [[nodiscard]] Status draw(const std::vector<Target>& targets, const std::string& path) const {
        Comparison chosen{.mode = CompareMode::Difference};
        Theme colours = Theme::Dark;
        PixelSize pixels{1280, 720};
        FirstError steps;
        steps.take(parseChoice("--view", view, viewNames, chosen.view), chosen.view);
        steps.take(parseChoice("--mode", mode, compareModeNames, chosen.mode), chosen.mode);
        steps.take(parseChoice("--theme", theme, themeNames, colours), colours);
        steps.take(parseSize(size.value_or("1280x720")), pixels);
        if (!steps.status()) {
            return steps.status();
        }
        const Result<Renderer> renderer = needsRenderer(chosen.view)
                                              ? createHeadlessContext().and_then(Renderer::create)
                                              : fail("not needed");
        const QtSession session(Screen::None);
        applyTheme(colours);
        std::vector<ShownBeam> beams;
        for (const Target& target : targets) {
            beams.push_back(
                shownBeamOf(target.named(), target.lampsOverAngles, target.lampsInSpace, target.lighting));
            if (chosen.view == ViewKind::Plot || chosen.view == ViewKind::Sphere) {
                beams.back().input.lamps = target.lampsOverAngles;
            }
        }
        const Project& project = targets.front().project;
        ComparisonFigure figure(renderer);
        figure.show(std::move(beams), project.views, chosen.view, chosen.mode, 1);
        return figure.snapshot({pixels.width, pixels.height}, 1.0, paletteOf(colours), project.probes)
            .and_then([&](const QImage& picture) { return exportPicture(picture, path); });
    }

    void print(const std::vector<Target>& targets, const std::vector<BeamMetrics>& metrics) const {
        if (json) {
            fmt::print("{}", writeJson(metricsJson(targets, metrics)));
            return;
        }
        for (std::size_t i = 0; i < targets.size(); ++i) {
            fmt::print("{}  {}\n", letterOf(i),
                       describeBeam(targets[i].design(), targets[i].functionName, targets[i].lampsOverAngles));
        }
        fmt::print("\n{}\n{}\n", plainText(comparisonListing(metrics)),
                   describeMetrics(targets.front().lampsOverAngles, targets.front().lampsInSpace));
    }

    [[nodiscard]] Status run() const {
        const std::string extension = extensionOf(output.value_or(""));
        if (output && extension != ".png" && extension != ".csv") {
            return fail(*output, 0, "expected a name that ends in .png or .csv.");
        }
        return beamsAsked().and_then(loadAll).and_then([&](const std::vector<Target>& targets) {
            std::vector<BeamMetrics> metrics(targets.size());
            std::ranges::transform(targets, metrics.begin(), metricsOf, &Target::lighting);
            const Status written = extension == ".png" ? draw(targets, output.value_or(""))
                                                       : writeListing(comparisonListing(metrics), output);
            return written.map([&] { print(targets, metrics); });
        });
    }
};

} // namespace

Run compareCommand(Options& options) {
    return prepare<CompareCommand>(options);
}

} // namespace beamwright
