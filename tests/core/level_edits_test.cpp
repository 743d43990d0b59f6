#include "core/formats/level_block.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::FloatEq;
using ::testing::HasSubstr;
using ::testing::Pointwise;

/// Two rows of three. Sources 0 to 2 are the lower row, from right to left.
class LevelEdits : public ::testing::Test {
protected:
    LevelEdits() {
        for (const Side side : bothSides) {
            for (int i = 0; i < 6; ++i) {
                design.lamps[side].modules[0].sources[i].cell = i < 3 ? Cell{1, 2 - i} : Cell{0, i - 3};
            }
        }
    }

    void expectLeft(const std::vector<float>& expected) const {
        EXPECT_THAT(levels.left.values(), Pointwise(FloatEq(), expected));
    }

    void paste(const std::string& text, const Selection& selection) {
        levels = valueOf(pasteLevelBlock(text, design, levels, selection));
    }

    Design design = designWith(std::vector(6, uniform(1)));
    DesignLevels levels{Levels(std::vector{0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 0.6F}), Levels(6, 0.0F)};
    Selection left = allSources(design, LampChoice::Left);
};

TEST_F(LevelEdits, ScalingStopsAtFull) {
    scaleLevels(levels, left, 2.0F);
    expectLeft({0.2F, 0.4F, 0.6F, 0.8F, 1.0F, 1.0F});
}

TEST_F(LevelEdits, ARampRunsAlongTheBeamNotAlongTheNumbers) {
    rampLevels(levels, design, left, 0.0F, 1.0F);
    expectLeft({1.0F, 0.5F, 0.0F, 0.0F, 0.5F, 1.0F});
}

TEST_F(LevelEdits, MirroringReversesEachRow) {
    mirrorLevels(levels, design, left);
    expectLeft({0.3F, 0.2F, 0.1F, 0.6F, 0.5F, 0.4F});
}

TEST_F(LevelEdits, SoloKeepsOnlyTheSelectionAndLightsADarkOne) {
    soloLevels(levels, {{Side::Left, 1}}, LampChoice::Both);
    expectLeft({0, 0.2F, 0, 0, 0, 0});
    soloLevels(levels, {{Side::Left, 4}}, LampChoice::Both);
    expectLeft({0, 0, 0, 0, 1, 0});
}

TEST_F(LevelEdits, AStepIsOneCodeWhereCodesAreCoarserThanAPercent) {
    stepLevels(levels, design, {{Side::Left, 0}}, 1);
    EXPECT_FLOAT_EQ(levels.left[0], 0.11F);
    design.lamps.left.modules[0].bits = 3;
    stepLevels(levels, design, {{Side::Left, 0}}, 1);
    EXPECT_FLOAT_EQ(levels.left[0], 2.0F / 7.0F);
}

TEST_F(LevelEdits, CopyingToTheOtherLampGoesByNumber) {
    copyToOtherLamp(levels, {{Side::Left, 2}}, Side::Left);
    EXPECT_THAT(levels.right.values(), ElementsAre(0, 0, 0.3F, 0, 0, 0));
}

TEST_F(LevelEdits, ACopiedBlockIsLaidOutLikeTheMatrix) {
    EXPECT_EQ(writeLevelBlock(design, levels, left, '.'), "40\t50\t60\n30\t20\t10\n");
    levels.left.set(5, 0.125F);
    EXPECT_EQ(writeLevelBlock(design, levels, {{Side::Left, 1}, {Side::Left, 5}}, ','), "\t12,5\n20\n");
}

TEST_F(LevelEdits, APastedBlockStartsAtTheSelectionAndSkipsEmptyCells) {
    paste("1,5 %\t\r\n\t99\r\n", {{Side::Left, 4}});
    expectLeft({0.99F, 0.2F, 0.3F, 0.4F, 0.015F, 0.6F});
}

TEST_F(LevelEdits, OnePastedValueFillsTheSelectionAndAListGoesByNumber) {
    paste("7", left);
    expectLeft(std::vector(6, 0.07F));
    paste("1\n2\n3\n4\n5\n6\n", left);
    expectLeft({0.01F, 0.02F, 0.03F, 0.04F, 0.05F, 0.06F});
}

TEST_F(LevelEdits, APasteThatDoesNotFitIsRefusedWhole) {
    EXPECT_THAT(errorOf(pasteLevelBlock("1\t2\t3\t4", design, levels, {{Side::Left, 3}})),
                HasSubstr("column 4 falls outside"));
    EXPECT_THAT(errorOf(pasteLevelBlock("1\n101", design, levels, left)),
                HasSubstr("clipboard:2: expected a level from 0 to 100"));
}

} // namespace
} // namespace beamwright::test
