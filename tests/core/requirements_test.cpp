#include "core/analysis/probe.h"
#include "core/report/rule_listings.h"
#include "core/rules/causes.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

#include <fmt/core.h>

#include <numbers>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;

double slope(double h, double v) {
    return 1000.0 + 40.0 * h + 100.0 * v;
}

/// Falls by a factor of 10^0.3 per 0.1 deg in the 0.4 deg about `height`.
double edgeAt(double height, double v) {
    return 1000.0 * std::pow(10.0, -3.0 * std::clamp(v - height, -0.2, 0.2));
}

Formula withSample(double candela, double atH, double atV) {
    return [=](double h, double v) { return std::hypot(h - atH, v - atV) < 0.01 ? candela : 100.0; };
}

Finding judged(const Specimen& specimen, const std::string& shape, const std::string& limits) {
    return checkRule(ruleWith(fmt::format(R"({{"name": "it", {}, {}}})", shape, limits)), specimen).findings[0];
}

/// A minimum is held against `lowest` and a maximum against `highest`, to a ten-thousandth.
void expectJudgedAt(const Specimen& specimen, const std::string& shape, double lowest, double highest) {
    SCOPED_TRACE(shape);
    for (const double factor : {0.9999, 1.0001}) {
        const Finding least = judged(specimen, shape, fmt::format(R"("min": {})", factor * lowest));
        EXPECT_EQ(least.verdict, factor < 1.0 ? Verdict::Pass : Verdict::Fail);
        EXPECT_NEAR(valueOf(least.margin), 1.0 - factor, 2e-5);
        const Finding most = judged(specimen, shape, fmt::format(R"("max": {})", factor * highest));
        EXPECT_EQ(most.verdict, factor < 1.0 ? Verdict::Fail : Verdict::Pass);
        EXPECT_NEAR(valueOf(most.margin), factor - 1.0, 2e-5);
    }
}

TEST(Requirement, OfIntensityTurnsAtItsLimit) {
    const Specimen beam = specimenWith(slope);
    expectJudgedAt(beam, R"("point": [1.13, -0.57])", 988.2, 988.2);
    expectJudgedAt(beam, R"("line": [[-2, 1], [3, 2]])", 1020, 1320);
    expectJudgedAt(beam, R"("zone": {"h": [-1.01, 2], "v": [-1, 0.52]})", 859.6, 1132);
    expectJudgedAt(beam, R"("zone": [[0, -2], [5, 0], [0, 1], [1, 0]])", 800, 1200);
    expectJudgedAt(beam, R"("sum": [[-8, 4], [0, 4], [8, 4]])", 4200, 4200);
    expectJudgedAt(beam, R"("peak": true)", 2080, 2080);
    expectJudgedAt(beam, R"("peak": {"h": [0, 1], "v": [0, 1]})", 1140, 1140);
}

TEST(Requirement, OfFluxTurnsAtItsLimit) {
    constexpr double degree = std::numbers::pi / 180.0;
    const double lumens = 500.0 * 15.0 * degree * (std::sin(degree) + std::sin(3.5 * degree));
    expectJudgedAt(specimenWith([](double, double) { return 500.0; }),
                   R"("flux": {"h": [-5, 10], "v": [-3.5, 1]})", lumens, lumens);
}

TEST(Requirement, OnTheCutOffTurnsAtItsLimit) {
    const Specimen beam = specimenWith([](double h, double v) { return edgeAt(-0.5 + 0.15 * h, v); });
    expectJudgedAt(beam, R"("gradient": [[-2, -3], [-2, 2]])", 0.3, 0.3);
    expectJudgedAt(beam, R"("linearity": {"h": [-3, -1], "v": [-3, 2]})", 0.3, 0.3);
}

TEST(Requirement, RelativeToAPointOrThePeakTurnsAtItsLimit) {
    const Specimen beam = specimenWith(slope);
    const auto verdictAt = [&](const char* bound, double times, const char* of) {
        const Rule rule = ruleWith(fmt::format(R"({{"name": "centre", "point": [0, 0], "min": 1}},
            {{"name": "it", "point": [5, 3], "{}": {{"times": {}, "of": "{}"}}}})",
                                               bound, times, of));
        return checkRule(rule, beam).verdict;
    };
    EXPECT_EQ(verdictAt("max", 1.501, "centre"), Verdict::Pass);
    EXPECT_EQ(verdictAt("max", 1.499, "centre"), Verdict::Fail);
    EXPECT_EQ(verdictAt("min", 1499.0 / 2080.0, "peak"), Verdict::Pass);
    EXPECT_EQ(verdictAt("min", 1501.0 / 2080.0, "peak"), Verdict::Fail);
}

TEST(Requirement, IsMetAtTheLimitItselfUnlessThatIsStrict) {
    const Specimen beam = specimenWith([](double, double) { return 625.0; });
    const std::string point = R"("point": [0.33, 0.77])";
    EXPECT_EQ(judged(beam, point, R"("min": 625, "max": 625)").verdict, Verdict::Pass);
    EXPECT_EQ(judged(beam, point, R"("max": {"times": 1, "of": "peak"})").verdict, Verdict::Pass);
    EXPECT_EQ(judged(beam, point, R"("max": {"times": 1, "of": "peak", "strict": true})").verdict,
              Verdict::Fail);
}

TEST(Zone, FailsByOneHotSampleInsideButNotByOneOutside) {
    const Rule& rule = builtIn("r112-b-low");
    const Finding inside =
        findingOf(rule, checkRule(rule, specimenWith(withSample(626, 3.35, 2.15))), "Zone III");
    EXPECT_EQ(inside.verdict, Verdict::Fail);
    EXPECT_NEAR(valueOf(inside.value), 626.0, 1e-6);
    EXPECT_NEAR(inside.at.h.value, 3.35, 1e-9);
    EXPECT_NEAR(inside.at.v.value, 2.15, 1e-9);
    // In the polygon's notch, which its bounding box holds.
    EXPECT_EQ(findingOf(rule, checkRule(rule, specimenWith(withSample(1e5, 3.35, 1.4))), "Zone III").verdict,
              Verdict::Pass);
}

TEST(Zone, FailsByOneDarkSample) {
    EXPECT_EQ(judged(specimenWith(withSample(99, -4.05, -1.25)), R"("zone": {"h": [-5, 5], "v": [-2, -1]})",
                     R"("min": 99.5)")
                  .verdict,
              Verdict::Fail);
}

TEST(Zone, HasItsExtremeBetweenSamplesOnASlantedEdge) {
    // Along the diagonal of this one cell the beam is 2000 t (1 - t).
    const Specimen saddle = specimenWith([](double h, double v) { return h == v ? 0.0 : 1000.0; },
                                         makeGrid(Axis({0, 1}), Axis({0, 1})));
    EXPECT_NEAR(valueOf(judged(saddle, R"("line": [[0, 0], [1, 1]])", R"("max": 1)").value), 500.0, 1e-9);
}

TEST(Zone, HoldsNoPlaceBeyondTheExtremesThatAreFound) {
    expectAlways(
        [] {
            const auto anyPlace = [] { return at(anyNumber(-6, 6), anyNumber(-3, 3)); };
            const Specimen beam =
                specimenWith([](double, double) { return anyNumber(0, 1000); },
                             makeGrid(Axis({-6, -4.5, -1, 0.2, 3, 6}), Axis({-3, -0.4, 1, 3})));
            const Outline corners{anyPlace(), anyPlace(), anyPlace()};
            const Rule rule{.requirements = {{"low", Gauge::Everywhere, corners, corners, Limit{1.0}},
                                             {"high", Gauge::Everywhere, corners, corners, {}, Limit{1.0}}}};
            const Check check = checkRule(rule, beam);
            const Bounds found{valueOf(check.findings[0].value), valueOf(check.findings[1].value)};
            constexpr int steps = 150;
            Bounds seen{1e9, -1e9};
            for (int i = 0; i <= steps; ++i) {
                for (int j = 0; i + j <= steps; ++j) {
                    const auto mixed = [&](Degrees Direction::*axis) {
                        return (i * (corners[0].*axis).value + j * (corners[1].*axis).value +
                                (steps - i - j) * (corners[2].*axis).value) /
                               steps;
                    };
                    const double candela =
                        intensityAt(beam.beam, at(mixed(&Direction::h), mixed(&Direction::v))).value;
                    seen = {std::min(seen.least, candela), std::max(seen.most, candela)};
                }
            }
            RC_ASSERT(found.least <= seen.least + 1e-6 && found.most >= seen.most - 1e-6);
            // No place is further from the raster than one step, 0.08 by 0.04 deg, on slopes under 840 cd/deg.
            RC_ASSERT(found.least >= seen.least - 100.0 && found.most <= seen.most + 100.0);
        },
        40);
}

TEST(Coverage, WhatTheBeamDoesNotReachIsIncompleteAndNamed) {
    const Rule rule = ruleWith(R"({"name": "inside", "point": [0, 0], "min": 10},
        {"name": "outside", "point": [20, 0], "max": 10},
        {"name": "across", "zone": {"h": [0, 15], "v": [0, 1]}, "max": 5000},
        {"name": "open", "line": [[1, 1], [90, 1]], "needed": [[1, 1], [12, 1]], "max": 5000},
        {"name": "sum", "sum": [[0, 0], [20, 0]], "min": 1500})");
    const Check check = checkRule(rule, specimenWith(slope));
    EXPECT_EQ(check.verdict, Verdict::Incomplete);
    EXPECT_THAT(missingOf(rule, check), ElementsAre("outside", "across", "sum"));
    EXPECT_THAT(describeMissing(rule, check), HasSubstr("from H -12° to 12° and from V -6° to 6°"));
}

TEST(Coverage, AFailureInTheCoveredPartIsAFailure) {
    EXPECT_EQ(judged(specimenWith(slope), R"("zone": {"h": [0, 15], "v": [0, 1]})", R"("max": 1500)").verdict,
              Verdict::Fail);
}

TEST(Specimens, AreEachLampWithoutItsAimOrTheMeanOfBoth) {
    Design design = designWith({sampled(ruleGrid(), slope)});
    design.lamps.left.aim = aim(2, -1, 0);
    const DesignLevels levels{Levels(1, 1.0F), Levels(1, 0.5F)};
    const std::string centre = R"({"name": "HV", "point": [0, 0], "min": 600})";
    const auto each = checkEachLamp(ruleWith(centre), design, levels, LampChoice::Both, false);
    EXPECT_THAT(each,
                ElementsAre(Field(&Check::verdict, Verdict::Pass), Field(&Check::verdict, Verdict::Fail)));
    EXPECT_NEAR(valueOf(each[0].findings[0].value), 1000.0, 1e-3);
    EXPECT_EQ(worstOfLamps(each)[0].lamps, LampChoice::Right);
    const auto mean =
        checkEachLamp(ruleWith(centre, R"("mean_of_lamps": true,)"), design, levels, LampChoice::Left, false);
    ASSERT_EQ(mean.size(), 1U);
    EXPECT_NEAR(valueOf(mean[0].findings[0].value), 750.0, 1e-3);
}

TEST(Causes, AreTheSourcesThatGiveTooMuchOrCouldGiveMore) {
    const Design design = designWith({uniform(100), uniform(1000), uniform(4000), uniform(1)});
    const Levels levels(std::vector{1.0F, 1.0F, 0.05F, 0.0F});
    const Rule rule = ruleWith(R"({"name": "most", "point": [0, 0], "max": 500},
                                  {"name": "least", "point": [1, 0], "min": 2000})");
    const Specimen specimen = specimenOf(design, {levels, levels}, LampChoice::Left, rule);
    const Check check = checkRule(rule, specimen);
    const auto source = [](std::size_t index) {
        return Field(&Contribution::source, SourceId{Side::Left, index});
    };
    const Causes excess = causesOf(rule.requirements[0], check.findings[0], specimen, design);
    EXPECT_FALSE(excess.couldAdd);
    EXPECT_THAT(excess.sources, ElementsAre(source(1), source(2)));
    const Causes lack = causesOf(rule.requirements[1], check.findings[1], specimen, design);
    EXPECT_TRUE(lack.couldAdd);
    ASSERT_THAT(lack.sources, ElementsAre(source(2)));
    EXPECT_NEAR(lack.sources[0].value, 3800.0, 0.01);
}

} // namespace
} // namespace beamwright::test
