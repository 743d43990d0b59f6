#include "core/rules/robustness.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

namespace beamwright::test {
namespace {

/// The normal distribution up to one standard deviation, and three standard errors of that share in 4000
/// trials.
constexpr double withinOneSigma = 0.841345;
constexpr double samplingError = 0.0174;

Robustness studyOf(const Specimen& specimen, double least, const Scatter& scatter) {
    const Rule rule = ruleWith(R"({"name": "HV", "point": [0, 0], "min": )" + std::to_string(least) + "}");
    return valueOf(studyRobustness(rule, specimen, false, scatter));
}

Specimen uniformSources(std::initializer_list<double> candelas) {
    std::vector<SharedDistribution> sources;
    std::ranges::transform(candelas, std::back_inserter(sources), uniform);
    return {fullyLit(designWith(sources), LampChoice::Left).overAngles};
}

TEST(Robustness, SpreadsTheFluxOfEachSourceIndependently) {
    // Four sources of 250 cd +- 10 % add up to 1000 cd +- 50.
    const Robustness study = studyOf(uniformSources({250, 250, 250, 250}), 950, {4000, {0.0}, {0.0}, 10.0});
    EXPECT_NEAR(study.passRate(), withinOneSigma, samplingError);
    EXPECT_EQ(study.failures[0], 4000 - study.passes);
}

TEST(Robustness, SpreadsTheAimInBothDirections) {
    // 0.3 deg on 100 cd/deg and 0.2 deg on 200 cd/deg make 50 cd.
    const Specimen ramp = specimenWith([](double h, double v) { return 1000.0 + 100.0 * h + 200.0 * v; },
                                       makeGrid(Axis({-3, 3}), Axis({-3, 3})));
    EXPECT_NEAR(studyOf(ramp, 950, {4000, {0.3}, {0.2}, 0.0}).passRate(), withinOneSigma, samplingError);
}

TEST(Robustness, RepeatsWithItsSeedAndOnlyWithThat) {
    const auto passesWith = [](std::uint64_t seed) {
        return studyOf(uniformSources({1000}), 1000, {.trials = 5000, .seed = seed}).passes;
    };
    EXPECT_EQ(passesWith(7), passesWith(7));
    EXPECT_NE(passesWith(7), passesWith(8));
}

TEST(Robustness, HasNoPassRateWhereNothingIsJudged) {
    const Rule rule = ruleWith(R"({"name": "sky", "point": [0, 85], "max": 1})");
    EXPECT_THAT(errorOf(studyRobustness(rule, uniformSources({1000}), false, {})),
                ::testing::HasSubstr("covers none"));
}

TEST(Robustness, GivesWilsonsInterval) {
    // Newcombe 1998, Statistics in Medicine 17, table II.
    const Bounds interval = Robustness{.scatter = {.trials = 263}, .passes = 81}.passRateInterval();
    EXPECT_NEAR(interval.least, 0.2553, 5e-5);
    EXPECT_NEAR(interval.most, 0.3662, 5e-5);
}

TEST(Robustness, FindsTheSourcesThatTheVerdictHangsOn) {
    const Robustness study = studyOf(uniformSources({50, 700, 250}), 800, {.trials = 1});
    ASSERT_EQ(study.outages.size(), 3U);
    const std::array<std::tuple<std::size_t, std::size_t, double>, 3> expected{
        {{1, 1, 300.0}, {2, 1, 750.0}, {0, 0, 950.0}}};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const auto& [source, worst, failures] = study.outages[i];
        EXPECT_EQ(std::tuple(source.index, failures, std::round(valueOf(worst.value))), expected.at(i));
    }
}

} // namespace
} // namespace beamwright::test
