#include "app/commands.h"
#include "app/console.h"
#include "app/rule_output.h"
#include "app/target.h"
#include "core/files/json_writer.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

struct CheckCommand {
    TargetArguments beam;
    Argument rule;
    Argument output;
    bool reaim = false;
    bool list = false;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options, false);
        options.option("--rule", "ID|FILE", rule, "A built-in rule, one of the project, or a rule file");
        options.flag("--reaim", reaim, "Aim the beam as the rule says, and use the tolerances that it allows");
        options.flag("--list", list, "Name the rules, with those of TARGET if it is given");
        options.option("-o,--output", "OUT", output, "Also write the table as .csv");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Status listRules(const std::vector<SharedRuleFile>& files) const {
        const std::vector<const Rule*> rules = allRules(files);
        Json entries = Json::array();
        for (const Rule* each : rules) {
            entries.push_back(ruleJson(*each));
        }
        return writeListing(ruleListing(rules), output).map([&] {
            fmt::print("{}", json ? writeJson({{"rules", entries}}) : plainText(ruleListing(rules)));
        });
    }

    [[nodiscard]] Result<Outcome> judge(const Target& target, const Rule& chosen) const {
        if (target.lampsOverAngles == LampChoice::Both && !chosen.meanOfLamps) {
            reportWarnings({{.cause = "the rule is for one lamp, but --lamp both adds the two."}});
        }
        const Check check =
            checkLamps(chosen, target.design(), target.levels, target.lampsOverAngles, reaim, target.lighting);
        return writeListing(checkListing(chosen, {&check, 1}), output).map([&] {
            if (json) {
                Json result = {{"design", target.design().name},
                               {"function", target.functionName},
                               {"synthetic", isSynthetic(target.design())},
                               {"rule", ruleJson(chosen)}};
                result.update(checkJson(chosen, check));
                fmt::print("{}", writeJson(result));
            } else {
                fmt::print("Beam     {}\n", describeBeam(target.design(), target.functionName, check.lamps));
                printRule(chosen);
                printCheck(chosen, check);
            }
            return check.verdict == Verdict::Pass ? Outcome::Done : Outcome::NotPassed;
        });
    }

    [[nodiscard]] Result<Outcome> run() const {
        if (list) {
            const auto project = beam.path.empty() ? Project() : beam.load().map(&Target::project);
            return asOutcome(
                project.and_then([&](const Project& loaded) { return listRules(loaded.rules.files); }));
        }
        if (beam.path.empty() || !rule) {
            return fail("check needs TARGET and --rule, or else --list. See --help.");
        }
        return beam.load().and_then([&, &name = *rule](const Target& target) {
            return loadRule(name, target.project.rules.files).and_then([&](const Rule& chosen) {
                return judge(target, chosen);
            });
        });
    }
};

} // namespace

Run checkCommand(Options& options) {
    return prepare<CheckCommand>(options);
}

} // namespace beamwright
