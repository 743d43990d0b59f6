#include "core/analysis/beam_figures.h"
#include "core/analysis/beam_grid.h"
#include "core/analysis/candela_field.h"
#include "core/analysis/probe.h"
#include "core/analysis/road_reach.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;

Beam oneLampAt(const glm::dvec3& position, const SharedDistribution& light) {
    Design design = designWith({light});
    design.lamps.left.position = position;
    return fullyLit(design, LampChoice::Left).inSpace;
}

TEST(Illuminance, FallsWithTheSquareOfDistance) {
    const Beam beam = oneLampAt({0, 0, 0}, uniform(625));
    EXPECT_NEAR(illuminanceAt(beam, {{25, 0, 0}}).value, 1.0, 1e-12);
    EXPECT_NEAR(illuminanceAt(beam, {{50, 0, 0}}).value, 0.25, 1e-12);
}

TEST(Illuminance, FollowsTheCosineOfIncidenceAndIsZeroFromBehind) {
    const Beam beam = oneLampAt({0, 0, 3}, uniform(1000));
    EXPECT_NEAR(illuminanceAt(beam, {{4, 0, 0}}).value, 1000.0 / 25 * 0.8, 1e-9);
    EXPECT_NEAR(illuminanceAt(beam, {{4, 0, 0}, {0, 0, 1}}).value, 1000.0 / 25 * 0.6, 1e-9);
    EXPECT_EQ(illuminanceAt(beam, {{4, 0, 0}, {1, 0, 0}}).value, 0.0);
    EXPECT_EQ(illuminanceAt(beam, {{0, 0, 3}}).value, 0.0);
}

TEST(Illuminance, ComesFromEachModulesOwnPositionWhichTurnsWithTheLamp) {
    Design design = designWith({uniform(1000)});
    design.lamps.left = {.modules = design.lamps.left.modules, .aim = aim(0, 0, 90)};
    design.lamps.left.modules[0].offset = {1, 2, 0}; // Rolled, its left becomes up.
    EXPECT_NEAR(illuminanceAt(fullyLit(design, LampChoice::Left).inSpace, {{11, 0, 2}}).value, 10.0, 1e-9);
}

TEST(Contributions, AreTheSourcesSharesWithTheStrongestFirst) {
    const Design design = designWith({uniform(100), uniform(600), uniform(999)});
    const DesignLevels levels{Levels(std::vector{1.0F, 0.5F, 0.0F}), Levels(3, 0.0F)};
    const auto parts = contributionsAt(lightUp(design, levels, LampChoice::Both), at(1, 1));
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_EQ(parts[0].source, (SourceId{Side::Left, 1}));
    EXPECT_DOUBLE_EQ(parts[0].value, 300.0);
    EXPECT_DOUBLE_EQ(parts[1].share, 0.25);
}

TEST(Peak, OfTwoAimedLampsLiesBetweenThem) {
    Design design = designWith(
        {sampled(makeGrid(Axis::even(-10, 0.05, 401), Axis::even(-5, 0.05, 201)), spot(1000, 0, 0, 2, 1))});
    design.lamps.left.aim = aim(-0.4, 0.31, 0);
    design.lamps.right.aim = aim(1.6, 0.31, 0);
    const Peak peak = peakOf(fullyLit(design, LampChoice::Both).overAngles);
    EXPECT_NEAR(peak.intensity.value, 2000.0 * std::exp(-0.125), 0.5);
    EXPECT_NEAR(peak.direction.h.value, 0.6, 0.06);
    EXPECT_NEAR(peak.direction.v.value, 0.31, 0.01);
}

TEST(Peak, IsFoundWhereTheGridLinesOfTwoLayersCross) {
    const auto upright = sampled(makeGrid(Axis({-5, 1, 5}), Axis({-5, 5})),
                                 [](double h, double) { return h == 1 ? 100.0 : 0.0; });
    const auto level = sampled(makeGrid(Axis({-5, 5}), Axis({-5, 2, 5})),
                               [](double, double v) { return v == 2 ? 50.0 : 0.0; });
    const Peak peak = peakOf(fullyLit(designWith({upright, level}), LampChoice::Left).overAngles);
    EXPECT_NEAR(peak.intensity.value, 150.0, 1e-4);
    EXPECT_NEAR(peak.direction.v.value, 2.0, 1e-5);
}

TEST(OneGrid, IsTheUnionOfTheLayersAxesWithTheirEdgesKeptSharp) {
    const auto ten = [](double, double) { return 10.0; };
    const Design design = designWith({sampled(makeGrid(Axis({-2, 0, 2}), Axis({-1, 1})), ten),
                                      sampled(makeGrid(Axis({0, 0.5, 3}), Axis({0, 1})), ten)});
    const Distribution whole = valueOf(onOneGrid(fullyLit(design, LampChoice::Left).overAngles));
    EXPECT_THAT(whole.grid().h.degrees(), ElementsAre(-2, -0.0001, 0, 0.5, 2, 2.0001, 3));
    EXPECT_THAT(whole.grid().v.degrees(), ElementsAre(-1, -0.0001, 0, 1));
    EXPECT_EQ(intensityAt(whole, at(1, 0.5)).value, 20.0);
    // Just outside one layer, only the other shines.
    for (const Direction beside : {at(-0.1, 0.5), at(2.1, 0.5), at(1, -0.1)}) {
        EXPECT_DOUBLE_EQ(intensityAt(whole, beside).value, 10.0);
    }
}

TEST(OneGrid, SaysWhenATiltMakesItInexactBetweenItsSamples) {
    Design design = designWith({sampled(unevenGrid(), lowBeamLike)});
    const auto warningsAt = [&](const Aim& turn) {
        design.lamps.left.aim = turn;
        const Beam beam = fullyLit(design, LampChoice::Both).overAngles;
        return resamplingWarnings(beam, valueOf(onOneGrid(beam)));
    };
    EXPECT_TRUE(warningsAt(aim(1.3, 0, 0)).empty());
    EXPECT_THAT(warningsAt(aim(0, 0, 3)).at(0).cause,
                ::testing::HasSubstr("midway between them it is off by up to"));
}

TEST(OneGrid, OfMovedAndAimedLampsAgreesWithTheOracleAndKeepsTheFlux) {
    const Design design = awkwardDesign();
    const DesignLevels levels = levelsOf(design, 0);
    for (const LampChoice lamps : {LampChoice::Left, LampChoice::Both}) {
        const Beam beam = lightUp(design, levels, lamps).overAngles;
        const Distribution whole = valueOf(onOneGrid(beam));
        const Grid& grid = whole.grid();
        for (std::size_t row = 0; row < grid.v.size(); row += 3) {
            for (std::size_t column = 0; column < grid.h.size(); column += 5) {
                const double expected = oracle::candela(design, levels, lamps, grid.h[column], grid.v[row]);
                ASSERT_NEAR(whole.sample(column, row), expected, 1e-5 * expected + 1e-6);
            }
        }
        EXPECT_NEAR(fluxOf(whole).value / fluxOf(beam).value, 1.0, 0.01);
    }
}

TEST(CroppedSources, ShareALayerThatKeepsEachOnesValuesEdgesAndFlux) {
    const Design design = croppedDesign();
    const DesignLevels levels = uniformLevels(design, 1.0F);
    const Beam beam = lightUp(design, levels, LampChoice::Left).overAngles;
    ASSERT_EQ(beam.layers.size(), 1U);
    double flux = 0.0;
    std::vector<double> angles;
    for (const Source& source : design.lamps.left.modules[0].sources) {
        const Grid& grid = source.distribution->grid();
        for (const double h :
             {grid.h.front() - 1e-5, grid.h.front(), grid.h[7] + 0.03, grid.h.back(), grid.h.back() + 1e-5}) {
            for (const double v : {grid.v.front() - 1e-5, grid.v.front(), grid.v[9] + 0.07}) {
                const double expected = oracle::candela(design, levels, LampChoice::Left, h, v);
                EXPECT_NEAR(intensityAt(beam, at(h, v)).value, expected, 1e-5 * expected + 1e-4);
                EXPECT_EQ(covers(beam, at(h, v)), expected > 0.0);
            }
        }
        flux += fluxOf(*source.distribution).value;
        angles.insert(angles.end(), grid.h.degrees().begin(), grid.h.degrees().end());
    }
    EXPECT_NEAR(fluxOf(beam).value / flux, 1.0, 1e-5);
    const Distribution whole = valueOf(onOneGrid(beam));
    EXPECT_THAT(whole.grid().h.degrees(), ::testing::IsSupersetOf(axisThrough(angles).degrees()));
    EXPECT_NEAR(fluxOf(whole).value / flux, 1.0, 1e-4);
}

TEST(CandelaField, ShowsRightOnTheRightAndUpAtTheTop) {
    const Design design = awkwardDesign();
    const DesignLevels levels = levelsOf(design, 0);
    const Area area{-20, 20, -8, 4};
    const Field field = candelaField(lightUp(design, levels, LampChoice::Left).overAngles, area, {400, 120});
    for (const auto& [column, row] : {std::pair(225, 40), {180, 55}, {30, 100}, {390, 3}}) {
        const double expected =
            oracle::candela(design, levels, LampChoice::Left, -19.95 + 0.1 * column, 3.95 - 0.1 * row);
        EXPECT_NEAR(field.at(column, row), expected, 0.01 * expected);
    }
}

TEST(Reach, OfAUniformLampFollowsTheInverseSquareLaw) {
    // At road level, facing lux is I cos(a) / r^2. Its line has x^2 = I cos^3(a) / E, and is widest where
    // tan(a) = sqrt(2).
    const auto reaches = reachOnRoad(oneLampAt({0, 0, 0.001}, uniform(10000)), RoadQuantity::Facing);
    for (const auto& [threshold, range, width] : reaches) {
        const double ahead = std::sqrt(10000.0 / threshold.value);
        EXPECT_NEAR(range.value, ahead, 1e-3 * ahead);
        EXPECT_NEAR(width.value, 2.0 * ahead * std::pow(3.0, -0.25) * std::sqrt(2.0 / 3.0), 1e-3 * ahead);
    }
}

TEST(Reach, InSurfaceLuxFallsWithTheCubeOfDistance) {
    const auto reaches = reachOnRoad(oneLampAt({0, 0, 0.8}, uniform(10000)), RoadQuantity::Surface);
    EXPECT_NEAR(reaches[0].range.value, std::sqrt(20.0 * 20.0 - 0.64), 0.02);
}

TEST(Reach, AgreesWithAFineScanOfTheRoad) {
    const Design design = awkwardDesign();
    const DesignLevels levels = levelsOf(design, 0);
    const Reach found = reachOnRoad(lightUp(design, levels, LampChoice::Both).inSpace, RoadQuantity::Facing)[2];
    double range = 0.0;
    Bounds across{1e9, -1e9};
    for (int i = 2; i < 260; ++i) {
        for (int j = -200; j <= 200; ++j) {
            if (oracle::lux(design, levels, LampChoice::Both, {0.5 * i, 0.1 * j, 0}, facingNormal) >= 5.0) {
                range = 0.5 * i;
                across = {std::min(across.least, 0.1 * j), std::max(across.most, 0.1 * j)};
            }
        }
    }
    EXPECT_NEAR(found.range.value, range + 0.25, 0.3);
    EXPECT_NEAR(found.width.value, across.most - across.least + 0.1, 0.15);
}

TEST(Reach, OfADarkLampIsZero) {
    const Reach reach = reachOnRoad(oneLampAt({0, 0, 1}, uniform(0)), RoadQuantity::Facing)[0];
    EXPECT_EQ(reach.range.value, 0.0);
    EXPECT_EQ(reach.width.value, 0.0);
}

} // namespace
} // namespace beamwright::test
