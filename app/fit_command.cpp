#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/open_project.h"
#include "app/rule_output.h"
#include "app/target.h"
#include "core/files/json_writer.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

/// "3,7-9" gives those sources of the chosen lamps.
Status addLocks(std::string_view text, const Design& design, FitScope& scope) {
    const auto most =
        static_cast<double>(std::max(sourceCount(design.lamps.left), sourceCount(design.lamps.right)));
    for (std::size_t start = 0; start <= text.size();) {
        const std::string_view range = text.substr(start, text.find(',', start) - start);
        const std::size_t dash = range.find('-', 1);
        const auto first = parseWhole("--lock", range.substr(0, dash), {1.0, most});
        const auto last = first.and_then([&](int from) {
            return dash == std::string_view::npos
                       ? from
                       : parseWhole("--lock", range.substr(dash + 1), {1.0 * from, most});
        });
        if (!last) {
            return fail(last.error());
        }
        for (int number = *first; number <= *last; ++number) {
            for (const Side side : sidesOf(scope.lamps)) {
                scope.locked.insert({side, static_cast<std::size_t>(number) - 1});
            }
        }
        start += range.size() + 1;
    }
    return {};
}

Json fitJson(const Rule& rule, const RuleFit& fit) {
    Json result = {{"rule", ruleJson(rule)}, {"conflicts", Json::array()}};
    for (const auto& [lamps, names, shortfall] : fit.conflicts) {
        result["conflicts"].push_back(
            {{"lamp", lampChoiceNames.of(lamps)}, {"names", names}, {"shortfall", shortfall}});
    }
    result.update(checkJson(rule, worstCheck(fit.checks)));
    return result;
}

struct FitCommand {
    std::string path;
    std::string function;
    Argument design;
    Argument lamp;
    Argument rule;
    Argument target;
    Argument start;
    Argument flux;
    Argument power;
    Argument smoothing;
    std::vector<std::string> locks;
    bool json = false;
    ImportArguments photometry;
    TableArguments tables;

    void declare(Options& options) {
        options.positional("PROJECT", path, "A .beam file");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both, each on its own");
        options.option("--rule", "ID|FILE", rule, "Meet this rule with the widest margin");
        options.option("--target", "FILE", target, "Come closest to this photometry");
        options.required("--function", "NAME", function, "Save the levels as this function, new or not");
        options.option("--from", "NAME", start, "The function to start from. Default: that one, or all off");
        options.repeated(
            "--lock", "N,N-N", [this](const std::string& text) { locks.push_back(text); },
            "Sources that keep their level");
        options.option("--max-flux", "LM", flux, "A budget for each lamp");
        options.option("--max-power", "W", power, "A budget for each lamp");
        options.option("--smoothing", "PERCENT", smoothing,
                       "The part of the widest margin that may go for smoothness. Default: 5");
        options.flag("--json", json, "Print one JSON object");
        photometry.declare(options);
        tables.declare(options);
    }

    [[nodiscard]] Result<FitScope> scopeFor(const Design& chosen) const {
        const auto from = indexOf(chosen.functions, start.value_or(function));
        if (start && !from) {
            return fail(path, 0, "there is no function " + inQuotes(*start) + " to start from.");
        }
        FitScope scope{.start = from ? levelsOf(chosen, *from) : uniformLevels(chosen, 0.0F)};
        FirstError steps;
        steps.take(parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both), scope.lamps);
        if (flux) {
            steps.take(parseScalar("--max-flux", *flux, budgetBounds), scope.fluxBudget.emplace().value);
        }
        if (power) {
            steps.take(parseScalar("--max-power", *power, budgetBounds), scope.powerBudget);
        }
        if (smoothing) {
            const auto asShare = [](double percent) { return percent / 100.0; };
            steps.take(parseScalar("--smoothing", *smoothing, smoothingPercentBounds).map(asShare),
                       scope.smoothing);
        }
        Status status = steps.status();
        for (const std::string& text : locks) {
            status = status.and_then([&] { return addLocks(text, chosen, scope); });
        }
        return status.map([&] { return scope; });
    }

    [[nodiscard]] Status save(const OpenProject& open, Design& chosen, const DesignLevels& levels,
                              LampChoice lamps) const {
        storeLevels(chosen, function, levels, lamps);
        return open.save();
    }

    [[nodiscard]] Result<Outcome> meet(const OpenProject& open, Design& chosen, const FitScope& scope,
                                       const Rule& law) const {
        return fitToRule(chosen, law, scope).and_then([&](const RuleFit& fit) {
            return save(open, chosen, fit.levels, scope.lamps).map([&] {
                if (json) {
                    fmt::print("{}", writeJson(fitJson(law, fit)));
                } else {
                    printRule(law);
                    std::ranges::for_each(fit.checks, [&](const Check& check) { printCheck(law, check); });
                    for (const std::string& sentence : describeShortfalls(law, fit)) {
                        fmt::print("\n{}", sentence);
                    }
                    fmt::print("\nSaved as the function {}.\n", inQuotes(function));
                }
                return fit.verdict() == Verdict::Pass ? Outcome::Done : Outcome::NotPassed;
            });
        });
    }

    [[nodiscard]] Status approach(const OpenProject& open, Design& chosen, const FitScope& scope,
                                  const Beam& beam) const {
        return fitToTarget(chosen, beam, scope).and_then([&](const TargetFit& fit) {
            return save(open, chosen, fit.levels, scope.lamps).map([&] {
                fmt::print("{}", json ? writeJson({{"passed", true}, {"residual", fit.residual}})
                                      : fmt::format("Residual {:.3f} %. Saved as the function {}.\n",
                                                    100.0 * fit.residual, inQuotes(function)));
            });
        });
    }

    [[nodiscard]] Result<Outcome> run() const {
        if (rule.has_value() == target.has_value()) {
            return fail("give either --rule or --target.");
        }
        auto open = checkName(function).and_then([&] { return OpenProject::open(path); });
        const auto index =
            open.and_then([&](const OpenProject& loaded) { return findDesign(loaded.project, design, path); });
        const auto scope =
            index.and_then([&](std::size_t found) { return scopeFor(open->project.designs[found]); });
        if (!scope) {
            return fail(scope.error());
        }
        Design& chosen = open->project.designs[*index];
        if (rule) {
            return loadRule(*rule, open->project.rules.files).and_then([&](const Rule& law) {
                return meet(*open, chosen, *scope, law);
            });
        }
        return asOutcome(
            TargetArguments{.path = target.value_or(""), .photometry = photometry, .tables = tables}
                .load()
                .and_then([&](const Target& wanted) {
                    return approach(*open, chosen, *scope, wanted.lighting.overAngles);
                }));
    }
};

} // namespace

Run fitCommand(Options& options) {
    return prepare<FitCommand>(options);
}

} // namespace beamwright
