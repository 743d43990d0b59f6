#include "core/analysis/cut_off.h"
#include "core/project/examples.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

namespace beamwright::test {
namespace {

/// A cut-off whose logarithm is steepest at `height`, and which steps up by 1 deg to the right of `elbow`.
Formula steppedBeam(double height, double elbow) {
    return [=](double h, double v) {
        const auto brightness = [](double inside) { return 0.5 + 0.5 * std::tanh(inside / 0.2); };
        const double lit =
            std::max(brightness(height - v), brightness(h - elbow) * brightness(height + 1.2 - v));
        return 100.0 * std::pow(100.0, lit);
    };
}

/// Two narrow spots of 1000 cd on the horizon.
Specimen spotsAt(double first, double second) {
    return specimenWith([=](double h, double v) {
        return spot(1000, first, 0, 0.1, 0.1)(h, v) + spot(1000, second, 0, 0.1, 0.1)(h, v);
    });
}

Verdict verdictOfSpots(const std::string& aiming, const Specimen& specimen, bool reaim = true) {
    const Rule rule = ruleWith(R"({"name": "left", "point": [-3, 0], "min": 990},
                                  {"name": "right", "point": [3, 0], "min": 990})",
                               R"("aim": )" + aiming + ",");
    return checkRule(rule, specimen, {.reaim = reaim}).verdict;
}

TEST(Aiming, PutsTheCutOffAndItsStepWhereTheRuleSays) {
    const Rule rule = ruleWith(
        R"({"name": "any", "point": [0, -2], "min": 1})",
        R"("aim": {"methods": [{"name": "the step", "cut_off": [-2.5, -0.57], "step": [0.5, -0.2]}]},)");
    const Check check = checkRule(rule, specimenWith(steppedBeam(0.4, 1.3)), {.reaim = true});
    EXPECT_EQ(check.aimedBy, "the step");
    EXPECT_NEAR(check.aim.v, -0.97, 0.025);
    EXPECT_NEAR(check.aim.h, -0.8, 0.025);
    EXPECT_EQ(checkRule(rule, specimenWith(steppedBeam(0.4, 1.3))).aim, BeamOffset());
}

TEST(Aiming, IsNotMovedByANoisySampleInTheDark) {
    for (const double factor : {0.1, 10.0}) {
        const Specimen beam = specimenWith([=](double h, double v) {
            return steppedBeam(-0.57, 0.5)(h, v) * (std::abs(v - 2.1) < 0.01 ? factor : 1.0);
        });
        EXPECT_NEAR(checkRule(builtIn("r112-cutoff"), beam, {.reaim = true}).aim.v, 0.0, 0.025) << factor;
    }
}

TEST(Aiming, FindsTheSameCutOffWhereverTheScanBeginsAndTheSamplesLie) {
    const SharedGrid coarse = makeGrid(Axis({-9, 9}), Axis::even(-5, 0.2, 51));
    for (int i = 0; i < 20; ++i) {
        const double height = -0.6 + 0.01 * i;
        const Beam beam =
            specimenWith([=](double, double v) { return steppedBeam(height, 50)(0, v); }, coarse).beam;
        const CutOff found = valueOf(findCutOff(beam, at(-2.5, -3), at(-2.5, 3)));
        EXPECT_EQ(valueOf(findCutOff(beam, at(-2.5, -2.07), at(-2.5, 0.93))).place, found.place);
        // Between two samples, a straight line has its steepest logarithm at the dark end.
        EXPECT_GE(found.place.v.value, height);
        EXPECT_LE(found.place.v.value, height + 0.2);
    }
}

TEST(Aiming, LeavesABeamWithoutACutOffAloneAndSaysSo) {
    const Check check = checkRule(builtIn("r112-b-low"), specimenWith(spot(9000, 0, 0, 9, 9)), {.reaim = true});
    EXPECT_EQ(check.aim, BeamOffset());
    EXPECT_THAT(check.aimedBy, ::testing::HasSubstr("for want of a cut-off"));
}

TEST(Aiming, PutsThePeakOfALoneDrivingBeamOnTheAxis) {
    const Specimen beam = specimenWith(spot(60000, 2, 1.5, 3, 1));
    EXPECT_EQ(checkRule(builtIn("r112-b-high"), beam).verdict, Verdict::Fail);
    const Check aimed = checkRule(builtIn("r112-b-high"), beam, {.reaim = true});
    EXPECT_EQ(aimed.verdict, Verdict::Pass);
    EXPECT_NEAR(aimed.aim.h, -2.0, 1e-6);
    EXPECT_NEAR(aimed.aim.v, -1.5, 1e-6);
}

TEST(Aiming, GivesADrivingBeamTheAimOfItsPassingBeam) {
    Specimen lamp = specimenWith(spot(60000, 0.3, 2.5, 3, 0.5));
    lamp.passingBeam = specimenWith(steppedBeam(0.4, 0.5)).beam;
    const Check check = checkRule(builtIn("r112-b-high"), lamp, {.reaim = true});
    EXPECT_NEAR(check.aim.v, -0.97, 0.025);
    EXPECT_EQ(check.verdict, Verdict::Fail);
}

TEST(Reaim, OfTheUnMovesTheWholeBeamAndOnlySoFar) {
    const std::string un = R"({"whole_beam": {"h": [-0.5, 0.75], "v": [-0.25, 0.25]}})";
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-3.75, 2.25)), Verdict::Pass);
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-3.8, 2.2)), Verdict::Fail);
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-2.5, 3.5)), Verdict::Pass);
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-2.45, 3.55)), Verdict::Fail);
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-3.2, 3.2)), Verdict::Fail);
    EXPECT_EQ(verdictOfSpots(un, spotsAt(-3.2, 2.8), false), Verdict::Fail);
}

TEST(Reaim, OfTheUsMovesEachPointOnItsOwn) {
    const std::string us = R"({"each_point": 0.25})";
    EXPECT_EQ(verdictOfSpots(us, spotsAt(-3.25, 3.25)), Verdict::Pass);
    EXPECT_EQ(verdictOfSpots(us, spotsAt(-3.25, 3.3)), Verdict::Fail);
    EXPECT_EQ(verdictOfSpots(us, spotsAt(-3.25, 3.25), false), Verdict::Fail);
    // 0.25 deg in both directions at once is 0.35 deg.
    const Specimen diagonal =
        specimenWith([](double h, double v) { return spot(1000, 3.25, 0.25, 0.1, 0.1)(std::abs(h), v); });
    EXPECT_EQ(verdictOfSpots(us, diagonal), Verdict::Fail);
}

TEST(Reaim, OfTheUsMovesAZoneOffAHotSampleOnlyNearItsEdge) {
    const Rule rule = ruleWith(R"({"name": "sky", "zone": {"h": [-9, 9], "v": [2, 5]}, "max": 125})",
                               R"("aim": {"each_point": 0.25},)");
    const auto verdictWithSpotAt = [&](double v) {
        return checkRule(rule, specimenWith(spot(1000, 0, v, 0.01, 0.01)), {.reaim = true}).verdict;
    };
    EXPECT_EQ(verdictWithSpotAt(2.2), Verdict::Pass);
    EXPECT_EQ(verdictWithSpotAt(2.25), Verdict::Fail);
    EXPECT_EQ(verdictWithSpotAt(3.5), Verdict::Fail);
}

TEST(Reaim, NeverCuresAFailureByLeavingTheBeam) {
    const Rule rule =
        ruleWith(R"({"name": "rim", "point": [11.9, 0], "max": 10})", R"("aim": {"each_point": 0.25},)");
    EXPECT_EQ(checkRule(rule, specimenWith([](double, double) { return 50.0; }), {.reaim = true}).verdict,
              Verdict::Fail);
}

TEST(Example, PassesR112AsItStandsForItsOwnSideOfTheRoad) {
    const Design design = hd84Example().designs[0];
    const auto verdictOf = [&](const char* function, const char* rule) {
        const DesignLevels levels = levelsOf(design, valueOf(indexOf(design.functions, function)));
        return worstCheck(checkEachLamp(builtIn(rule), design, levels, LampChoice::Both, false)).verdict;
    };
    EXPECT_EQ(verdictOf("low", "r112-b-low"), Verdict::Pass);
    EXPECT_EQ(verdictOf("high", "r112-b-high"), Verdict::Pass);
    EXPECT_EQ(verdictOf("low-lht", "r112-b-low-lht"), Verdict::Pass);
    EXPECT_EQ(verdictOf("low", "r112-b-low-lht"), Verdict::Fail);
    EXPECT_EQ(verdictOf("low-lht", "r112-b-low"), Verdict::Fail);
    EXPECT_EQ(verdictOf("high", "r112-b-low"), Verdict::Fail);
    EXPECT_EQ(verdictOf("low", "r112-b-high"), Verdict::Fail);
}

} // namespace
} // namespace beamwright::test
