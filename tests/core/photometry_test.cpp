#include "core/photometry/colour_scale.h"
#include "core/photometry/footprint.h"
#include "core/photometry/iso_lines.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using std::numbers::pi;

TEST(Direction, PositiveHIsToTheRightAndPositiveVIsUp) {
    EXPECT_NEAR(unitVector(at(90, 0)).y, -1.0, 1e-15);
    EXPECT_NEAR(unitVector(at(0, 90)).z, 1.0, 1e-15);
    EXPECT_NEAR(directionOf({1, -1, 0}).h.value, 45.0, 1e-12);
}

TEST(Direction, VIsALatitudeAlsoFarToTheSide) {
    // Taken against the axis, as the first paper does, this would read -6.5 deg.
    const double down = 5.0 * pi / 180.0;
    const double right = 40.0 * pi / 180.0;
    const glm::dvec3 vector{std::cos(right), -std::sin(right), -std::tan(down)};
    EXPECT_NEAR(directionOf(vector).v.value, -5.0, 1e-12);
}

TEST(Axis, RefusesAnglesThatDoNotAscend) {
    EXPECT_THROW(Axis({1.0}), std::invalid_argument);
    EXPECT_THROW(Axis({0.0, 1.0, 1.0}), std::invalid_argument);
    EXPECT_THROW(Axis({0.0, std::nan("")}), std::invalid_argument);
}

TEST(Axis, EvenStepsLandOnTheirDecimalValues) {
    const Axis axis = Axis::even(-89.9, 0.2, 900);
    EXPECT_EQ(axis[451], 0.3);
    EXPECT_EQ(axis.back(), 89.9);
    EXPECT_TRUE(axis.isEven());
    EXPECT_FALSE(unevenGrid()->h.isEven());
}

TEST(Distribution, ReproducesABilinearFormulaOnUnevenSteps) {
    const auto formula = [](double h, double v) { return 2000 + 20 * h + 50 * v + 0.5 * h * v; };
    const auto distribution = sampled(unevenGrid(), formula);
    for (const auto& [h, v] :
         {std::pair(-39.0, -11.5), {0.26, -0.57}, {13.0, 7.9}, {40.0, 8.0}, {-40.0, -12.0}}) {
        EXPECT_NEAR(intensityAt(*distribution, at(h, v)).value, formula(h, v), 1e-3);
    }
}

TEST(Distribution, IsZeroAndNotCoveredOutsideItsRange) {
    const auto distribution = sampled(unevenGrid(), lowBeamLike);
    for (const Direction outside : {at(40.001, 0), at(0, -12.001), at(std::nan(""), 0)}) {
        EXPECT_EQ(intensityAt(*distribution, outside).value, 0.0);
        EXPECT_FALSE(covers(distribution->grid(), outside));
    }
}

TEST(Distribution, StoresOnlyItsLitWindowAndStillFadesIntoTheDark) {
    const std::vector<float> samples{0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0};
    const Distribution distribution(makeGrid(Axis({0, 1, 2, 3}), Axis({0, 1, 2})), samples);
    EXPECT_EQ(distribution.litSamples().size(), 1U);
    EXPECT_EQ(distribution.allSamples(), samples);
    EXPECT_DOUBLE_EQ(intensityAt(distribution, at(1.5, 1.5)).value, 2.0);
}

TEST(Flux, OfAnIsotropicSourceIsFourPiTimesItsIntensity) {
    const auto everywhere =
        sampled(makeGrid(Axis({-180, 10, 180}), Axis({-90, -20, 90})), [](double, double) { return 100.0; });
    EXPECT_NEAR(fluxOf(*everywhere).value, 400.0 * pi, 1e-9);
}

TEST(Flux, WeighsEachLatitudeByItsCosine) {
    // I = V in degrees over V 0..90: the integral of V cos V is pi / 2 - 1 in radians.
    const auto ramp = sampled(makeGrid(Axis({0, 90}), Axis({0, 90})), [](double, double v) { return v; });
    EXPECT_NEAR(fluxOf(*ramp).value, (pi / 2.0 - 1.0) * 90.0, 1e-9);
}

TEST(Distribution, MirroringSwapsLeftAndRight) {
    const auto original = sampled(unevenGrid(), spot(1000, 7, -2, 1, 1));
    const Peak peak = peakOf(mirrored(*original));
    EXPECT_EQ(peak.direction, at(-7, -2));
    EXPECT_EQ(peak.intensity.value, 1000.0);
}

TEST(Footprint, OfAGaussianIsItsFullWidthAtHalfMaximum) {
    const auto light =
        sampled(makeGrid(Axis::even(-10, 0.05, 401), Axis::even(-5, 0.05, 201)), spot(1000, 2, -1, 1.5, 0.5));
    const Extent extent = valueOf(halfPeakExtent(*light));
    const double half = std::sqrt(2.0 * std::numbers::ln2);
    EXPECT_NEAR(extent.h.least, 2.0 - 1.5 * half, 0.005);
    EXPECT_NEAR(extent.v.most, -1.0 + 0.5 * half, 0.005);
}

Field fieldOf(int width, int height, const Formula& formula) {
    Field field{{width, height}, {}};
    for (int row = 0; row < height; ++row) {
        for (int column = 0; column < width; ++column) {
            field.values.push_back(static_cast<float>(formula(column, row)));
        }
    }
    return field;
}

TEST(IsoLines, OfAConeAreClosedCircles) {
    const Field cone =
        fieldOf(61, 61, [](double x, double y) { return 30.0 - std::hypot(x - 30.2, y - 29.7); });
    const std::vector<IsoLine> lines = isoLines(cone, std::array{10.0, 20.0});
    ASSERT_EQ(lines.size(), 2U);
    for (const IsoLine& line : lines) {
        EXPECT_EQ(line.points.front(), line.points.back());
        for (const glm::dvec2& point : line.points) {
            EXPECT_NEAR(std::hypot(point.x - 30.2, point.y - 29.7), 30.0 - line.level, 0.02);
        }
    }
}

TEST(IsoLines, OfASlopeRunFromEdgeToEdgeInOnePiece) {
    const std::vector<IsoLine> lines =
        isoLines(fieldOf(10, 7, [](double x, double) { return x; }), std::array{4.25});
    ASSERT_EQ(lines.size(), 1U);
    EXPECT_EQ(lines[0].points.size(), 7U);
    EXPECT_DOUBLE_EQ(lines[0].points[3].x, 4.25);
}

TEST(ColourScale, SpansFiveDecadesUpToARoundValue) {
    EXPECT_DOUBLE_EQ(fiveDecadesTo(25100).highest, 30000);
    EXPECT_DOUBLE_EQ(fiveDecadesTo(62856).highest, 100000);
    EXPECT_DOUBLE_EQ(fiveDecadesTo(62856).lowest, 1);
    EXPECT_THAT(roundLevels({2, 100}), ::testing::ElementsAre(3, 10, 30, 100));
}

TEST(ColourScale, IsLogarithmicAndHoldsItsEnds) {
    const auto pixels = inFalseColour(std::array{0.0F, 101.0F, 1e9F}, {1, 1e4}, colourTable(ColourMap::Grey));
    EXPECT_THAT(pixels, ::testing::ElementsAre(0xFF000000, 0xFF808080, 0xFFFFFFFF));
}

} // namespace
} // namespace beamwright::test
