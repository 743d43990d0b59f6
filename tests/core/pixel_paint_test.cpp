#include "core/analysis/probe.h"
#include "core/formats/level_block.h"
#include "core/lamp/road_symbols.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/pixels.h"

#include <gmock/gmock.h>

#include <numeric>

namespace beamwright::test {
namespace {

class PixelPaint : public ::testing::Test {
protected:
    [[nodiscard]] double painted(const Stencil& stencil) {
        levels = Levels(801, 0.0F);
        paint(levels, run, stencil);
        const std::vector<float> values = levels.values();
        EXPECT_EQ(values.front(), 0.0F);
        return std::accumulate(values.begin(), values.end(), 0.0);
    }

    [[nodiscard]] float levelAt(double h, double v) const { return levels[evenPixelAt(h, v)]; }

    Design design = evenPixelDesign();
    PixelRun run = pixelRunsOf(design.lamps.left).front();
    Raster raster = run.raster();
    Levels levels;
};

TEST_F(PixelPaint, ARectangleTakesThePixelsThatItTouches) {
    EXPECT_EQ(painted(rectangleStencil(raster, at(1, 1), at(-1, 0), 1.0F)), 8 * 4);
    EXPECT_EQ(levelAt(-0.9, 0.1), 1.0F);
    EXPECT_EQ(painted(rectangleStencil(raster, at(-1.01, 0), at(1, 1), 0.5F)), 0.5 * 9 * 4);
    EXPECT_EQ(painted(rectangleStencil(raster, at(4, 1), at(80, 80), 1.0F)), 4 * 4);
    EXPECT_FALSE(paint(levels, run, rectangleStencil(raster, at(6, 0), at(7, 1), 1.0F)));
}

TEST_F(PixelPaint, APolygonAndAStrokeCoverTheirArea) {
    // 16 pixels make a square degree.
    EXPECT_NEAR(painted(polygonStencil(raster, std::array{at(-4, -2.5), at(4, -2.5), at(0.3, 1.5)}, 1.0F)),
                16 * 16, 6);
    EXPECT_NEAR(painted(strokeStencil(raster, at(-3, -1), at(1, 0), Degrees{2.0}, 1.0F)),
                16 * (2 * std::hypot(4, 1) + std::numbers::pi), 8);
    EXPECT_EQ(painted(strokeStencil(raster, at(0.01, 0.01), at(0.01, 0.01), Degrees{0.0}, 1.0F)), 1);
    EXPECT_EQ(levelAt(0.1, 0.1), 1.0F);
    EXPECT_EQ(painted(strokeStencil(raster, at(-1.9, 0.01), at(1.9, 0.01), Degrees{0.0}, 1.0F)), 16);
}

TEST_F(PixelPaint, AGradientIsLinearBetweenItsEndsAndHoldsBeyond) {
    EXPECT_NEAR(painted(gradientStencil(raster, at(-2, 0), at(2, 0), 0.2F, 1.0F)), 0.6 * 800, 1e-3);
    EXPECT_FLOAT_EQ(levelAt(-4, 1), 0.2F);
    EXPECT_FLOAT_EQ(levelAt(1.1, -2), 0.2F + 0.8F * 3.125F / 4.0F);
    EXPECT_EQ(levelAt(4, 1), 1.0F);
}

TEST_F(PixelPaint, AMaskOfAnySizeKeepsItsMeanAndOneOfTheRastersSizeItsValues) {
    expectAlways(
        [&] {
            const bool exact = anyInt(0, 3) == 0;
            Mask picture{exact ? PixelSize{40, 20} : PixelSize{anyInt(1, 90), anyInt(1, 50)}, {}};
            double sum = 0.0;
            for (std::size_t i = 0, factor = anyInt(1, 250); i < picture.size.count(); ++i) {
                sum +=
                    picture.inks.emplace_back(Ink{static_cast<float>(i * factor % 256) / 255.0F, 1.0F}).level;
            }
            RC_ASSERT(std::abs(painted(maskStencil(raster, picture)) / 800 -
                               sum / static_cast<double>(picture.size.count())) < 1e-5);
            for (std::size_t i = 0; exact && i < 800; ++i) {
                RC_ASSERT(levels[1 + i] == picture.inks[i].level);
            }
        },
        40);
}

TEST_F(PixelPaint, AMaskMayDimAndLeavesWhatItDoesNotCover) {
    levels = Levels(801, 0.8F);
    paint(levels, run, maskStencil(raster, {{2, 1}, {{0.5F, 1.0F}, {0.0F, 0.0F}}}), Blend::Multiply);
    EXPECT_FLOAT_EQ(levelAt(-3, 0.5), 0.4F);
    EXPECT_FLOAT_EQ(levelAt(3, 0.5), 0.8F);
}

TEST_F(PixelPaint, PixelsAreCopiedPastedAndMirroredAsTheyLie) {
    DesignLevels both = uniformLevels(design, 0.0F);
    both = valueOf(pasteLevelBlock("20\t40\n60\t80\n", design, both, {{Side::Left, evenPixelAt(0.1, 0.4)}}));
    const Selection square{{Side::Left, evenPixelAt(0.1, 0.4)},
                           {Side::Left, evenPixelAt(0.3, 0.4)},
                           {Side::Left, evenPixelAt(0.1, 0.1)},
                           {Side::Left, evenPixelAt(0.3, 0.1)}};
    mirrorLevels(both, design, square);
    EXPECT_EQ(writeLevelBlock(design, both, square, '.'), "40\t20\n80\t60\n");
}

TEST(RoadSymbols, EachLampThrowsGuideLinesOnTheSamePlaceHoweverItIsMountedAndAimed) {
    Design design;
    const auto fullOn =
        sampled(makeGrid(Axis({-12, 12}), Axis({-8, 4})), [](double /*h*/, double /*v*/) { return 1e4; });
    addModule(design, LampChoice::Both,
              pixelModule({fullOn, {800, 300, {{-10, 10}, {-6, 0}}}, Degrees{0.01}, 1e6}));
    design.lamps.left.aim = aim(1.0, -0.4, 2.0);
    design.lamps.right.position.z = 0.9;
    DesignLevels levels = uniformLevels(design, 0.4F);
    for (const Side side : bothSides) {
        ASSERT_TRUE(
            projectOnRoad(levels[side], design.lamps[side], pixelRunsOf(design.lamps[side]).front(),
                          {.place = {.ahead = 20, .left = 0.3, .length = 10, .width = 2, .surround = 0.5F}}));
        const Beam beam = lightUp(design, levels, onlyLamp(side)).inSpace;
        const Beam full = fullyLit(design, onlyLamp(side)).inSpace;
        const auto shareAt = [&](double x, double y) {
            return illuminanceAt(beam, {{x, y, 0}}).value / illuminanceAt(full, {{x, y, 0}}).value;
        };
        // The lines are 0.15 m wide, and lie within the width.
        for (const double x : {15.5, 20.0, 24.0}) {
            EXPECT_NEAR(shareAt(x, 1.225), 1.0, 0.01);
            EXPECT_NEAR(shareAt(x, -0.625), 1.0, 0.01);
            EXPECT_NEAR(shareAt(x, 1.05), 0.2, 0.01);
            EXPECT_NEAR(shareAt(x, -0.8), 0.2, 0.01);
            EXPECT_NEAR(shareAt(x, -1.2), 0.4, 0.01);
        }
        EXPECT_NEAR(shareAt(14.5, 1.225), 0.2, 0.01);
        EXPECT_NEAR(shareAt(30, 1.225), 0.4, 0.01);
    }
}

TEST_F(PixelPaint, APicturesTopLiesAheadAndItsLeftOnTheLeft) {
    design.lamps.left.position = {0, 0, 1};
    levels = Levels(801, 0.0F);
    const auto corner = std::make_shared<const Mask>(Mask{{2, 2}, {{1, 1}, {0, 1}, {0, 1}, {0, 1}}});
    ASSERT_TRUE(projectOnRoad(levels, design.lamps.left, run, {.picture = corner, .place = {40, 0, 40, 4}}));
    // From 1 m up, V -1.125 meets the road at 51 m and V -2.125 at 27 m.
    EXPECT_EQ(levelAt(-1.1, -1.1), 1.0F);
    EXPECT_EQ(levelAt(1.1, -1.1), 0.0F);
    EXPECT_EQ(levelAt(-1.1, -2.1), 0.0F);

    const Levels before = levels;
    EXPECT_FALSE(projectOnRoad(levels, design.lamps.left, run, {.place = {5, 0, 2, 1}}));
    EXPECT_EQ(levels, before);
}

TEST(PixelLevels, AStrokeOnAMillionPixelsCopiesOnlyItsRows) {
    Design design;
    addModule(design, LampChoice::Left, pixelModule({uniform(1), {1152, 1152, {{-7, 7}, {-4, 3}}}}));
    const PixelRun run = pixelRunsOf(design.lamps.left).front();
    const Levels before(run.count, 1.0F);
    Levels after = before;
    paint(after, run, strokeStencil(run.raster(), at(0, 0), at(1, 0), Degrees{0.1}, 0.0F));
    // 17 rows, each on two pages of 4 kB at most.
    EXPECT_GT(after.bytesApartFrom(before), 0U);
    EXPECT_LE(after.bytesApartFrom(before), 17U * 2 * 4096);
}

} // namespace
} // namespace beamwright::test
