#include "core/analysis/beam_figures.h"
#include "core/fit/fit.h"
#include "core/fit/programme.h"
#include "core/project/examples.h"
#include "core/report/rule_listings.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/oracle.h"
#include "tests/support/rules.h"
#include "tests/support/sequences.h"

namespace beamwright::test {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

FitScope fromAllOff(const Design& design) {
    return {LampChoice::Left, uniformLevels(design, 0.0F)};
}

/// Two sources of 1000 cd that do not overlap, at H = -5 and 5.
Design twoSpots() {
    return designWith(
        {sampled(ruleGrid(), spot(1000, -5, 0, 1, 1)), sampled(ruleGrid(), spot(1000, 5, 0, 1, 1))});
}

double fluxAt(const Design& design, const DesignLevels& levels) {
    return fluxOf(lightUp(design, levels, LampChoice::Left).overAngles).value;
}

TEST(Programme, FindsTheTextbookOptimumAndItsPrices) {
    // Wyndor Glass: the most of 3 x + 5 y.
    const Optimum best =
        minimise({{}, {-3, -5}, {{0, 100}, {0, 100}}, {{{1, 0}, 4}, {{0, 2}, 12}, {{3, 2}, 18}}});
    EXPECT_TRUE(best.feasible);
    EXPECT_THAT(best.x, ElementsAre(DoubleNear(2, 1e-5), DoubleNear(6, 1e-5)));
    EXPECT_THAT(best.prices, ElementsAre(DoubleNear(0, 1e-5), DoubleNear(1.5, 1e-5), DoubleNear(1, 1e-5)));
}

TEST(Programme, ProjectsOntoAHalfPlaneAndKnowsWhenThereIsNoAnswer) {
    const Optimum nearest = minimise({{1, 0, 0, 1}, {-3, -2}, {{0, 9}, {0, 9}}, {{{1, 1}, 3}}});
    EXPECT_THAT(nearest.x, ElementsAre(DoubleNear(2, 1e-5), DoubleNear(1, 1e-5)));
    EXPECT_FALSE(minimise({{}, {1}, {{0, 1}}, {{{-1}, -2}}}).feasible);
}

TEST(FitToRule, FindsTheWidestMargin) {
    // (x - 200) / 200 = (600 - x) / 600 at 300 cd, with a margin of a half.
    const Design design = twoSpots();
    const Rule rule = ruleWith(R"({"name": "band", "point": [-5, 0], "min": 200, "max": 600})");
    FitScope scope = fromAllOff(design);
    for (const double smoothing : {0.0, 0.1, 0.5}) {
        scope.smoothing = smoothing;
        const RuleFit fit = valueOf(fitToRule(design, rule, scope));
        EXPECT_NEAR(valueOf(fit.checks[0].margin()), 0.5 * (1.0 - smoothing), 1e-3);
        EXPECT_NEAR(fit.levels.left[0], 0.3 - 0.1 * smoothing, 1e-3);
        EXPECT_EQ(fit.levels.left[1], 0.0F);
        EXPECT_EQ(fit.levels.right, Levels(2, 0.0F));
    }
}

TEST(FitToRule, NamesWhatConflictsAndByHowMuchAndMeetsTheRest) {
    // Both points get the same light: (x - 600) / 600 = (400 - x) / 400 at 480 cd, which is 20 % short.
    const Design design = twoSpots();
    const Rule rule = ruleWith(R"({"name": "bright", "point": [-5, 0.5], "min": 600},
        {"name": "dark", "point": [-5, -0.5], "max": 400}, {"name": "other", "point": [5, 0], "min": 500})");
    const RuleFit fit = valueOf(fitToRule(design, rule, fromAllOff(design)));
    ASSERT_EQ(fit.conflicts.size(), 1U);
    EXPECT_THAT(fit.conflicts[0].names, ElementsAre("bright", "dark"));
    EXPECT_NEAR(fit.conflicts[0].shortfall, 0.2, 1e-3);
    EXPECT_EQ(fit.checks[0].findings[2].verdict, Verdict::Pass);
    EXPECT_THAT(describeShortfalls(rule, fit), ElementsAre(HasSubstr("bright and dark conflict")));
}

TEST(FitToRule, KeepsLocksAndBudgets) {
    Design design = twoSpots();
    const double fluxOfOne = fluxAt(design, uniformLevels(design, 0.5F));
    wiringAt(design.lamps.left, 0).watts = wiringAt(design.lamps.left, 1).watts = 2.0;
    const Rule rule = ruleWith(R"({"name": "left", "point": [-5, 0], "min": 200})");
    FitScope scope{LampChoice::Left, uniformLevels(design, 0.25F), {{Side::Left, 1}}, Lumens{0.75 * fluxOfOne}};
    scope.smoothing = 0.0;
    const RuleFit byFlux = valueOf(fitToRule(design, rule, scope));
    EXPECT_EQ(byFlux.levels.left[1], 0.25F);
    EXPECT_NEAR(byFlux.levels.left[0], 0.5, 1e-3);
    EXPECT_LE(fluxAt(design, byFlux.levels), 0.75 * fluxOfOne * (1.0 + 1e-6));

    scope.powerBudget = 0.8;
    const RuleFit byPower = valueOf(fitToRule(design, rule, scope));
    EXPECT_LE(byPower.levels.left[0], 0.15F);
    ASSERT_EQ(byPower.conflicts.size(), 1U);
    EXPECT_THAT(byPower.conflicts[0].names, ElementsAre("left", "the budget of 0.8 W"));
    EXPECT_NEAR(byPower.conflicts[0].shortfall, 0.25, 1e-3);

    scope.powerBudget = 0.4;
    EXPECT_THAT(errorOf(fitToRule(design, rule, scope)), HasSubstr("alone take 0.5 W"));
}

TEST(FitToRule, MeetsAllThatTheBeamCovers) {
    const Design design = twoSpots();
    const Rule rule = ruleWith(R"({"name": "far", "point": [30, 0], "min": 100},
        {"name": "across", "line": [[4, 0], [40, 0]], "max": 300}, {"name": "near", "point": [5, 0], "min": 200})");
    const RuleFit fit = valueOf(fitToRule(design, rule, fromAllOff(design)));
    EXPECT_EQ(fit.verdict(), Verdict::Incomplete);
    EXPECT_THAT(fit.conflicts, IsEmpty());
    EXPECT_NEAR(fit.levels.left[1], 0.24, 0.01);
}

TEST(FitToRule, FadesOutAlongARowInPlaceOfAnEdge) {
    const Design design = rowDesign();
    const Rule rule = ruleWith(R"({"name": "centre", "point": [0, 0.3], "min": 8000, "max": 16000})");
    const Levels levels = valueOf(fitToRule(design, rule, fromAllOff(design))).levels.left;
    for (std::size_t i = 11; i < 21; ++i) {
        EXPECT_GT(levels[i], levels[i + 1]) << i;
        EXPECT_LT(levels[i] - levels[i + 1], 0.2F * levels[11]) << i;
    }
}

TEST(FitToRule, PassesAnyRuleThatSomeQuantisedLevelsPass) {
    Design design = rowDesign();
    design.lamps.left.modules[0].bits = 6;
    expectAlways(
        [&] {
            DesignLevels known = uniformLevels(design, 0.0F);
            for (std::size_t i = 0; i < known.left.size(); ++i) {
                known.left.set(i, static_cast<float>(anyNumber(0.2, 1.0)));
            }
            Rule rule;
            for (int count = anyInt(1, 12); count > 0; --count) {
                const Outline point{at(anyNumber(-10, 10), anyNumber(-3, 1.5))};
                const double candela =
                    oracle::candela(design, known, LampChoice::Left, point[0].h.value, point[0].v.value);
                rule.requirements.push_back({std::to_string(count), Gauge::Everywhere, point, point,
                                             Limit{0.93 * candela}, Limit{1.07 * candela}});
            }
            const RuleFit fit = valueOf(fitToRule(design, rule, fromAllOff(design)));
            for (const Requirement& requirement : rule.requirements) {
                const auto [h, v] = requirement.outline[0];
                const double candela = oracle::candela(design, fit.levels, LampChoice::Left, h.value, v.value);
                RC_ASSERT(candela >= valueOf(requirement.min).value &&
                          candela <= valueOf(requirement.max).value);
            }
        },
        30);
}

TEST(FitToRule, MakesTheExampleLegalFromAllOffAtAnyUsualDimming) {
    Design design = hd84Example().designs[0];
    for (const int bits : {3, 6, 0}) {
        for (Module& module : design.lamps.left.modules) {
            module.bits = bits;
        }
        for (const char* id : {"r112-b-low", "r112-b-high", "r112-b-low-lht"}) {
            const RuleFit fit = valueOf(fitToRule(design, builtIn(id), fromAllOff(design)));
            EXPECT_EQ(checkLamps(builtIn(id), design, fit.levels, LampChoice::Left, false).verdict,
                      Verdict::Pass)
                << id << " at " << bits;
            for (const float level : fit.levels.left.values()) {
                ASSERT_EQ(level, quantised(level, bits));
            }
        }
    }
}

TEST(FitToRule, PutsAPeakWhereItIsAllowedAndNotWhereItIsBrightest) {
    const Design design = designWith(
        {sampled(ruleGrid(), spot(5000, -3, 0, 0.5, 1)), sampled(ruleGrid(), spot(1000, 3, 0, 0.5, 1))});
    const Rule rule = ruleWith(R"({"name": "peak", "peak": {"h": [-3.5, 3.5], "v": [-1, 1]}, "min": 800},
                                  {"name": "eye", "point": [-3, 0], "max": 500})");
    const RuleFit fit = valueOf(fitToRule(design, rule, fromAllOff(design)));
    EXPECT_EQ(fit.verdict(), Verdict::Pass);
    EXPECT_GT(fit.levels.left[1], 0.8F);
}

TEST(FitToRule, FindsTheOnlySwitchesThatPass) {
    // Of these five, only 300 + 500 + 1100 makes 1900.
    Design design = designWith({uniform(300), uniform(1850), uniform(500), uniform(1100), uniform(1960)});
    design.lamps.left.modules[0].bits = 1;
    const Rule rule = ruleWith(R"({"name": "band", "point": [0, 0], "min": 1890, "max": 1910})");
    FitScope scope = fromAllOff(design);
    scope.start.left.set(1, 1.0F);
    EXPECT_THAT(valueOf(fitToRule(design, rule, scope)).levels.left.values(), ElementsAre(1, 0, 1, 1, 0));
}

TEST(FitToRule, WarnsWhereAimingWouldUndoIt) {
    const Design design =
        designWith({sampled(ruleGrid(), [](double, double v) { return v < 1.0 ? 1000.0 : 10.0; })});
    const Rule rule = ruleWith(R"({"name": "HV", "point": [0, 0], "min": 500})",
                               R"("aim": {"methods": [{"name": "the cut-off", "cut_off": [-2.5, -0.57]}]},)");
    const RuleFit fit = valueOf(fitToRule(design, rule, fromAllOff(design)));
    EXPECT_EQ(fit.verdict(), Verdict::Pass);
    EXPECT_THAT(describeShortfalls(rule, fit), ElementsAre(HasSubstr("aimed as the rule says, it fails HV")));
}

TEST(FitToRule, CanBeCancelled) {
    const Design design = twoSpots();
    EXPECT_EQ(errorOf(fitToRule(design, builtIn("r112-b-low"), fromAllOff(design),
                                [](std::size_t, std::size_t) { return false; })),
              "cancelled.");
}

TEST(FitToTarget, FindsTheBeamOfKnownLevels) {
    const Design design = hd84Example().designs[0];
    for (std::size_t function = 0; function < design.functions.size(); ++function) {
        const DesignLevels known = levelsOf(design, function);
        const Beam target = lightUp(design, known, LampChoice::Left).overAngles;
        const TargetFit fit = valueOf(fitToTarget(design, target, fromAllOff(design)));
        EXPECT_LT(fit.residual, 0.01) << function;
        for (const double h : {-9.0, -3.43, 0.0, 1.15, 6.0}) {
            const double wanted = oracle::candela(design, known, LampChoice::Left, h, -0.86);
            EXPECT_NEAR(oracle::candela(design, fit.levels, LampChoice::Left, h, -0.86), wanted, 0.01 * wanted);
        }
    }
}

TEST(FitToTarget, ReportsWhatTheLampCannotMake) {
    // Of two equal spots, the lamp lacks one: half of the squares remain.
    const Design design = twoSpots();
    const Specimen target = specimenWith(
        [](double h, double v) { return spot(600, -5, 0, 1, 1)(h, v) + spot(1200, 0, 0, 0.5, 0.5)(h, v); });
    const TargetFit fit = valueOf(fitToTarget(design, target.beam, fromAllOff(design)));
    EXPECT_NEAR(fit.levels.left[0], 0.6, 1e-3);
    EXPECT_NEAR(fit.residual, std::sqrt(0.5), 1e-3);
}

} // namespace
} // namespace beamwright::test
