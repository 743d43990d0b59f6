#include "core/analysis/probe.h"
#include "core/lamp/matrix_layout.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <random>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;

TEST(Aim, TurnsRightUpAndLiftsTheLeftSide) {
    EXPECT_NEAR(poseOf({}, aim(10, 0, 0)).toParent(at(0, 0)).h.value, 10.0, 1e-12);
    EXPECT_NEAR(poseOf({}, aim(0, 3, 0)).toParent(at(0, 0)).v.value, 3.0, 1e-12);
    EXPECT_NEAR(poseOf({}, aim(0, 0, 5)).toParent(at(-90, 0)).v.value, 5.0, 1e-12);
}

TEST(Aim, RollsFirstSoThatTheAxisEndsAtHAndV) {
    const Direction axis = poseOf({}, aim(30, 20, 45)).toParent(at(0, 0));
    EXPECT_NEAR(axis.h.value, 30.0, 1e-12);
    EXPECT_NEAR(axis.v.value, 20.0, 1e-12);
}

TEST(Dimming, RoundsToTheNearestCode) {
    EXPECT_FLOAT_EQ(quantised(0.24F, 6), 15.0F / 63.0F);
    EXPECT_FLOAT_EQ(quantised(0.5F, 8), 128.0F / 255.0F);
    EXPECT_FLOAT_EQ(quantised(0.7F, 4), 11.0F / 15.0F);
    EXPECT_EQ(quantised(0.49F, 1), 0.0F);
    EXPECT_EQ(quantised(1.0F, 16), 1.0F);
    EXPECT_EQ(quantised(0.123F, 0), 0.123F);
}

TEST(Levels, AnEditOfAMillionCopiesOnePage) {
    const Levels before(1'300'000, 0.5F);
    Levels after = before;
    after.set(700'000, 1.0F);
    EXPECT_EQ(before[700'000], 0.5F);
    EXPECT_EQ(after[700'000], 1.0F);
    EXPECT_NE(after, before);
    EXPECT_LE(after.bytesApartFrom(before), 4096U);
}

TEST(Beam, IsTheSumOfQuantisedLevelsTimesSourcesBehindTheLens) {
    Design design = designWith({uniform(630), uniform(1000)});
    design.lamps.left.modules[0].bits = 6;
    design.lamps.left.transmission = 0.9;
    const DesignLevels levels{Levels(std::vector{0.24F, 1.0F}), Levels(2, 0.0F)};
    EXPECT_NEAR(intensityAt(lightUp(design, levels, LampChoice::Left).overAngles, at(3, -2)).value,
                0.9 * (150 + 1000), 1e-3);
}

TEST(Beam, HasALayerPerGridAndPose) {
    Design design = designWith({uniform(1), uniform(2), sampled(unevenGrid(), lowBeamLike)});
    addModule(design, LampChoice::Left, moduleWith({uniform(3)}));
    EXPECT_EQ(fullyLit(design, LampChoice::Left).inSpace.layers.size(), 2U);
    design.lamps.left.modules[1].aim = aim(1, 0, 0);
    EXPECT_EQ(fullyLit(design, LampChoice::Left).inSpace.layers.size(), 3U);
}

TEST(Beam, OverAnglesLeavesOutTheAimOfOneLampButNotOfBoth) {
    Design design =
        designWith({sampled(makeGrid(Axis({-1, 0, 1}), Axis({-1, 0, 1})), spot(100, 0, 0, 0.1, 0.1))});
    design.lamps.left.aim = aim(5, 0, 0);
    EXPECT_EQ(intensityAt(fullyLit(design, LampChoice::Left).overAngles, at(0, 0)).value, 100.0);
    const Beam both = fullyLit(design, LampChoice::Both).overAngles;
    EXPECT_NEAR(intensityAt(both, at(5, 0)).value, 100.0, 1e-9);
    EXPECT_NEAR(intensityAt(both, at(0, 0)).value, 100.0, 1e-9);
}

TEST(Beam, IsNotCombinedAgainWhenOnlyTheLampMoves) {
    Design design = designWith({uniform(1)});
    const Lighting before = fullyLit(design, LampChoice::Left);
    design.lamps.left.position.z = 1.0;
    const Lighting after = lightUp(design, uniformLevels(design, 1.0F), LampChoice::Left, before);
    EXPECT_EQ(after.inSpace.layers[0].mix, before.inSpace.layers[0].mix);
    EXPECT_EQ(after.inSpace.layers[0].pose.position.z, 1.0);
}

TEST(Design, KeepsItsFunctionsInStepWithItsModules) {
    Design design = designWith({uniform(1), uniform(2)});
    design.functions.push_back({"low", uniformLevels(design, 0.5F)});
    addModule(design, LampChoice::Left, moduleWith({uniform(3)}));
    EXPECT_THAT(design.functions[0].levels.left.values(), ElementsAre(0.5F, 0.5F, 0.0F));
    removeModule(design, Side::Left, 0);
    EXPECT_THAT(design.functions[0].levels.left.values(), ElementsAre(0.0F));
    EXPECT_THAT(design.functions[0].levels.right.values(), ElementsAre(0.5F, 0.5F));
}

SharedGrid fineGrid() {
    return makeGrid(Axis::even(-30, 0.2, 301), Axis::even(-10, 0.2, 101));
}

TEST(MatrixLayout, FindsBentRowsWhateverTheOrderOfTheFiles) {
    std::vector<Source> sources;
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 12; ++column) {
            const double h = 3.0 * (column - 5.5);
            const double smile = 0.008 * h * h; // The ends rise by more than the distance between rows.
            sources.push_back({std::to_string(100 * row + column),
                               sampled(fineGrid(), spot(1000, h, 2 - 1.8 * row + smile, 1.3, 0.9)),
                               {}});
        }
    }
    std::ranges::shuffle(sources, std::mt19937(7));
    arrangeInMatrix(sources);
    for (const Source& source : sources) {
        EXPECT_EQ(source.cell, (Cell{std::stoi(source.name) / 100, std::stoi(source.name) % 100}))
            << source.name;
    }
}

TEST(MatrixLayout, PutsAShortRowWhereItShinesAndBroadOrDarkSourcesAside) {
    std::vector<SharedDistribution> lights;
    for (const double h : {-4, -2, 0, 2, 4}) {
        lights.push_back(sampled(fineGrid(), spot(1000, h, -1, 0.8, 0.5)));
    }
    for (const Formula& formula : {spot(1000, 2, 1, 0.8, 0.5), spot(1000, 4, 1, 0.8, 0.5),
                                   spot(300, 0, -4, 12, 2), spot(0, 0, 0, 1, 1)}) {
        lights.push_back(sampled(fineGrid(), formula));
    }
    Lamp lamp{.modules = {moduleWith(lights)}};
    arrangeInMatrix(lamp.modules[0].sources);
    const LampLayout layout = layoutOf(lamp);
    EXPECT_THAT(layout.cells, ElementsAre(Cell{1, 0}, Cell{1, 1}, Cell{1, 2}, Cell{1, 3}, Cell{1, 4},
                                          Cell{0, 3}, Cell{0, 4}, Cell{2, 0}, Cell{2, 1}));
    EXPECT_EQ(layout.firstExtraRow, 2);
}

} // namespace
} // namespace beamwright::test
