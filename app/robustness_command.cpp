#include "app/argument_values.h"
#include "app/commands.h"
#include "app/rule_output.h"
#include "app/target.h"
#include "core/files/json_writer.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Json studyJson(const Rule& rule, const Robustness& study) {
    const Bounds interval = study.passRateInterval();
    Json result = {{"rule", ruleJson(rule)},         {"verdict", verdictNames.of(study.nominal.verdict)},
                   {"trials", study.scatter.trials}, {"seed", study.scatter.seed},
                   {"pass_rate", study.passRate()},  {"pass_rate_interval", {interval.least, interval.most}},
                   {"items", Json::array()},         {"outages", Json::array()}};
    for (std::size_t i = 0; i < study.failures.size(); ++i) {
        result["items"].push_back({{"name", rule.requirements[i].name}, {"failures", study.failures[i]}});
    }
    for (const auto& [source, worst, failures] : study.outages) {
        result["outages"].push_back({{"lamp", sideNames.of(source.side)},
                                     {"source", source.index + 1},
                                     {"critical", failures > 0},
                                     {"worst", rule.requirements[worst.requirement].name},
                                     {"margin", jsonOf(worst.margin)}});
    }
    return result;
}

void printStudy(const Target& target, const Rule& rule, const Robustness& study) {
    fmt::print("Beam     {}\n", describeBeam(target.design(), target.functionName, study.nominal.lamps));
    printRule(rule);
    fmt::print("\n{}\n", describeTrials(study));
    if (const Listing trials = trialListing(rule, study); !trials.rows.empty()) {
        fmt::print("\n{}", plainText(trials));
    }
    fmt::print("\n{}\n\n{}", describeOutages(study), plainText(outageListing(rule, target.design(), study)));
}

struct RobustnessCommand {
    TargetArguments beam;
    std::string rule;
    Argument trials;
    Argument aim;
    Argument flux;
    Argument seed;
    Argument output;
    bool reaim = false;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options);
        options.required("--rule", "ID|FILE", rule, "A built-in rule, one of the project, or a rule file");
        options.flag("--reaim", reaim,
                     "Aim each trial as the rule says before its error, and use the tolerances");
        options.option("--trials", "N", trials, "Default: 1000");
        options.option("--aim-sigma", "H,V", aim, "Standard deviations in degrees. Default: 0.1,0.05");
        options.option("--flux-sigma", "PERCENT", flux, "The standard deviation of each source. Default: 5");
        options.option("--seed", "N", seed, "Default: 1");
        options.option("-o,--output", "OUT", output, "Also write the table of dark sources as .csv");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Result<Scatter> parseScatter() const {
        Scatter scatter;
        std::vector<double> angles{scatter.aimH.value, scatter.aimV.value};
        FirstError steps;
        if (trials) {
            steps.take(parseWhole("--trials", *trials, trialBounds), scatter.trials);
        }
        if (aim) {
            steps.take(parseNumbers("--aim-sigma", *aim, "H,V", {aimScatterBounds, aimScatterBounds}), angles);
        }
        if (flux) {
            steps.take(parseScalar("--flux-sigma", *flux, fluxScatterBounds), scatter.fluxPercent);
        }
        if (seed) {
            steps.take(parseWhole("--seed", *seed, seedBounds), scatter.seed);
        }
        scatter.aimH = {angles[0]};
        scatter.aimV = {angles[1]};
        return steps.status().map([&] { return scatter; });
    }

    [[nodiscard]] Status run() const {
        const auto scatter = parseScatter();
        const auto target = scatter.and_then([&](const Scatter&) { return beam.load(); });
        const auto law =
            target.and_then([&](const Target& loaded) { return loadRule(rule, loaded.project.rules.files); });
        if (!law) {
            return fail(law.error());
        }
        const Specimen specimen =
            specimenOf(target->design(), target->levels, target->lampsOverAngles, *law, reaim);
        return studyRobustness(*law, specimen, reaim, *scatter).and_then([&](const Robustness& study) {
            return writeListing(outageListing(*law, target->design(), study), output).map([&] {
                if (json) {
                    fmt::print("{}", writeJson(studyJson(*law, study)));
                } else {
                    printStudy(*target, *law, study);
                }
            });
        });
    }
};

} // namespace

Run robustnessCommand(Options& options) {
    return prepare<RobustnessCommand>(options);
}

} // namespace beamwright
