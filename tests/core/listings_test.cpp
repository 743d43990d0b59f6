#include "core/report/design_listings.h"
#include "core/report/rule_listings.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;

TEST(BeamMetrics, OfAUniformLampFollowTheInverseSquareLaw) {
    Design design = designWith({uniform(20'000)});
    design.lamps.left.position = {0.0, 0.0, 1.1};
    const BeamMetrics metrics = metricsOf(fullyLit(design, LampChoice::Left));
    EXPECT_FALSE(metrics.cutOff);
    EXPECT_NEAR(metrics.glare.value, 20'000.0 * 50.0 / std::pow(std::hypot(50.0, 3.0), 3), 1e-4);
    EXPECT_NEAR(metrics.reach[2].range.value, std::sqrt(20'000.0 / 5.0), 0.1);
    EXPECT_GT(metrics.evenness, 0.9);
    EXPECT_LT(metrics.evenness, 1.0);
}

TEST(BeamMetrics, FindTheCutOffOnTheOncomingSideForEitherHandOfTraffic) {
    for (const double hand : {1.0, -1.0}) {
        const auto beam = [=](double h, double v) {
            const double height = hand * h < 0.0 ? -0.6 : 0.4;
            return (20.0 + hand * h) * std::pow(10.0, 2.0 - 2.5 * std::clamp(v - height, -0.3, 0.3));
        };
        const CutOff cutOff =
            valueOf(metricsOf(fullyLit(designWith({sampled(ruleGrid(), beam)}), LampChoice::Left)).cutOff);
        EXPECT_NEAR(cutOff.place.v.value, -0.6, 1e-6);
        EXPECT_NEAR(cutOff.gradient, 0.25, 1e-5);
    }
}

TEST(Listing, OfAComparisonGivesEachDifferenceFromTheFirst) {
    const std::vector<BeamMetrics> beams{{.flux = {1000.0}}, {.flux = {1250.5}}, {.flux = {900.0}}};
    std::vector<std::string> texts;
    std::ranges::transform(comparisonListing(beams).rows.at(0), std::back_inserter(texts), &ListingCell::text);
    EXPECT_THAT(texts, ElementsAre("Flux", "lm", "1,000.0", "1,250.5", "900.0", "+250.5", "-100.0"));
}

TEST(Listing, KeepsTextAsTextAndNumbersUnroundedInCsv) {
    const Listing listing{"any",
                          {"=1+1", "a;b"},
                          {{{"@SUM(A1)"}, numberCell(-1234.5678, 0)}, {{" -2+3"}, {"say \"Größe\", twice"}}}};
    EXPECT_EQ(csvText(listing),
              "\xEF\xBB\xBF'=1+1,\"a;b\"\n'@SUM(A1),-1234.5678\n' -2+3,\"say \"\"Größe\"\", twice\"\n");
}

TEST(Listing, NeverRoundsAFailureToAMarginOfZero) {
    EXPECT_EQ(marginCell(-1e-6).text, "-0.0");
    EXPECT_EQ(marginCell(0.1234).text, "+12.3");
}

} // namespace
} // namespace beamwright::test
