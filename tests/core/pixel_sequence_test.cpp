// Light functions on pixel modules. Glare is judged by the oracle, on the same lamp as separate sources.
#include "core/lamp/pixel_examples.h"
#include "core/lamp/power.h"
#include "core/sequence/overview.h"
#include "core/sequence/scrubber.h"
#include "tests/core/any.h"
#include "tests/core/glare_oracle.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/pixels.h"
#include "tests/support/sequences.h"

#include <gmock/gmock.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

Sequence glareFreeFor(const std::vector<oracle::Driver>& drivers) {
    Sequence sequence = sequenceWith(0.0, {LightFunction::GlareFree});
    for (const oracle::Driver& driver : drivers) {
        addStanding(sequence, driver.oncoming ? UserKind::Oncoming : UserKind::Preceding, driver.x, driver.y);
    }
    return sequence;
}

Design separated(const Design& design) {
    return withSeparateSources(
        design, PixelArray(pixelRunsOf(design.lamps.left).front().optics()).fullOn()->sharedGrid());
}

/// The examples' recipe, with few enough pixels for a general programme.
Design smallExample(double contrast) {
    return pixelDesign("small", {48, 12, {{-12, 12}, {-3, 3}}}, Degrees{0.2}, contrast);
}

TEST(PixelGlare, KeepsNineTenthsOfTheFluxOfAGeneralProgramme) {
    const std::vector<std::vector<oracle::Driver>> scenes{{{300, 3.5}},
                                                          {{121, 3.5}},
                                                          {{61, 3.5}},
                                                          {{25, 3.5}},
                                                          {{40, 0, false}},
                                                          {{70, 0.3, false}},
                                                          {{130, 3.5}, {65, 3.5}, {90, 0, false}},
                                                          {{200, 20}, {125, 3.5}, {35, 3.5}}};
    // At a contrast of 25, the stray light alone would dazzle.
    for (const double contrast : {300.0, 25.0}) {
        const Design design = smallExample(contrast);
        const Design separate = separated(design);
        double least = 1.0;
        for (const std::vector<oracle::Driver>& drivers : scenes) {
            const oracle::Glare glare(separate, drivers, 9);
            const Moment moment = momentsOf(design, glareFreeFor(drivers)).at(0);
            EXPECT_FALSE(glare.isOver(moment.levels)) << drivers[0].x;
            const double share = glare.fluxAboveLow(moment.levels) / glare.bestFluxAboveLow();
            EXPECT_GE(share, 0.9) << drivers[0].x << " at a contrast of " << contrast;
            least = std::min(least, share);
        }
        RecordProperty("least_share_at_" + std::to_string(static_cast<int>(contrast)), std::to_string(least));
    }
}

TEST(PixelGlare, NoDriverIsDazzledAndTheVerdictIsTheOraclesWhateverTheLamp) {
    expectAlways(
        [] {
            Design design = pixelDesign("any",
                                        {static_cast<std::size_t>(anyInt(6, 24)),
                                         static_cast<std::size_t>(anyInt(3, 8)),
                                         {{-8, 8}, {-2, 3}}},
                                        Degrees{anyNumber(0.1, 0.5)}, anyNumber(20, 600));
            design.lamps.left.aim = aim(anyNumber(-1, 1), anyNumber(-0.3, 0.9), anyNumber(-2, 2));
            design.lamps.right.modules[1].aim = aim(anyNumber(-1, 1), anyNumber(-0.3, 0.3), 0);
            design.lamps.right.modules[1].bits = anyInt(0, 10);
            design.lamps.right.transmission = anyNumber(0.6, 1);
            std::vector<oracle::Driver> drivers(anyInt(1, 3));
            for (oracle::Driver& driver : drivers) {
                driver = {anyNumber(10, 250), anyNumber(-6, 8), anyInt(0, 2) > 0};
            }
            const Design separate = separated(design);
            const oracle::Glare glare(separate, drivers, 18);
            const Moment moment = momentsOf(design, glareFreeFor(drivers)).at(0);
            RC_ASSERT(!glare.isOver(moment.levels));
            RC_ASSERT(std::ranges::none_of(moment.exposures, &Exposure::overLimit));

            Sequence unguarded = glareFreeFor(drivers);
            unguarded.clips(LightFunction::GlareFree).clear();
            unguarded.cues = {{0.0, "high"}};
            const Moment high = momentsOf(design, unguarded).at(0);
            double worst = 0.0;
            for (const Exposure& exposure : high.exposures) {
                worst = std::max(worst, exposure.peak.value / exposure.limit.value);
            }
            RC_ASSERT(std::abs(worst / glare.worstShare(high.levels) - 1.0) < 0.01);
            RC_ASSERT(std::ranges::any_of(high.exposures, &Exposure::overLimit) == glare.isOver(high.levels));
        },
        25);
}

TEST(PixelGlare, KeepsNineTenthsInRandomTraffic) {
    const Design design = smallExample(150);
    const Design separate = separated(design);
    expectAlways(
        [&] {
            std::vector<oracle::Driver> drivers(anyInt(1, 4));
            for (oracle::Driver& driver : drivers) {
                driver = anyInt(0, 2) > 0 ? oracle::Driver{anyNumber(15, 300), anyNumber(3, 9)}
                                          : oracle::Driver{anyNumber(20, 200), anyNumber(-2, 2), false};
            }
            const oracle::Glare glare(separate, drivers, 9);
            RC_ASSERT(glare.fluxAboveLow(momentsOf(design, glareFreeFor(drivers)).at(0).levels) >=
                      0.9 * glare.bestFluxAboveLow());
        },
        12);
}

TEST(PixelGlare, TheLightKeptIsThatOfTheSeparateSources) {
    const Design design = smallExample(300);
    const Design separate = separated(design);
    const oracle::Glare glare(separate, {{80, 3.5}}, 3);
    const Moment moment = momentsOf(design, glareFreeFor({{80, 3.5}})).at(0);
    EXPECT_NEAR(moment.kept.value / glare.fluxAboveLow(moment.levels), 1.0, 0.005);
}

/// A car that stands 100 m ahead from 0.1 to 0.3 s. From the left lamp, its area holds H 0.4, V 0.3.
Sequence briefEncounter() {
    Sequence sequence = sequenceWith(1.0, {LightFunction::GlareFree});
    sequence.users = {
        {"car", UserKind::Oncoming, Anchor::OnCar, true, SharedList<Waypoint>({{0.1, 100, 0}, {0.3, 100, 0}})}};
    return sequence;
}

TEST(PixelGlare, APixelDimsAtOnceWaitsAndRisesByTenPointsATick) {
    const std::vector<Moment> moments = momentsOf(evenPixelDesign(), briefEncounter());
    const auto levelAt = [&](std::size_t tick) { return moments.at(tick).levels.left[evenPixelAt(0.4, 0.3)]; };
    EXPECT_EQ(levelAt(4), 1.0F);
    // 0.6 lx at 100 m are 6000 cd.
    EXPECT_LE(levelAt(5), 6000.0 / 40'000);
    EXPECT_EQ(levelAt(15), levelAt(5));
    EXPECT_NEAR(levelAt(16) - levelAt(15), 25.0 / 255, 1e-6);
    EXPECT_EQ(levelAt(26), 1.0F);
    for (std::size_t tick = 1; tick < moments.size(); ++tick) {
        EXPECT_LE(levelAt(tick) - levelAt(tick - 1), 0.1F);
        EXPECT_EQ(moments[tick].levels.left[evenPixelAt(-3, 0.3)], 1.0F);
    }

    Sequence longHold = briefEncounter();
    longHold.settings.hold = 600;
    const std::vector<Moment> held = momentsOf(evenPixelDesign(), longHold);
    EXPECT_EQ(held.at(35).levels.left[evenPixelAt(0.4, 0.3)], levelAt(5));
    EXPECT_GT(held.at(36).levels.left[evenPixelAt(0.4, 0.3)], levelAt(5));
}

TEST(PixelGlare, MaskingAndThePowerLimitHoldForPixels) {
    Design design = evenPixelDesign();
    Sequence masked = briefEncounter();
    masked.settings.method = GlareMethod::Masking;
    const DesignLevels levels = momentsOf(design, masked).at(8).levels;
    EXPECT_EQ(levels.left[evenPixelAt(1.8, 1.4)], 0.0F);
    EXPECT_EQ(levels.left[evenPixelAt(2.1, 1.4)], 1.0F);

    wiringAt(design.lamps.left, 1).watts = 40;
    design.lamps.left.powerLimit = 10;
    for (const Moment& moment : momentsOf(design, briefEncounter())) {
        EXPECT_LE(powerOf(design.lamps.left, moment.levels.left), 10.0);
        EXPECT_GE(powerOf(design.lamps.left, moment.levels.left), 9.0);
    }
}

TEST(PixelSequence, AJumpGivesWhatPlayingGives) {
    const Design design = pixelDesign("some pages", {96, 40, {{-12, 12}, {-3, 3}}}, Degrees{0.1}, 300);
    Sequence sequence = briefEncounter();
    sequence.cues.push_back({0.4, "low-lht", 0.2});
    sequence.clips(LightFunction::Bending) = {{0.2, 0.7}};
    sequence.keys(CarTrack::Steering) = {{0.0, 10.0}};
    const std::vector<Moment> played = momentsOf(design, sequence);
    Scrubber scrubber(valueOf(Sequencer::make(design, sequence)));
    for (const std::size_t tick : {50, 9, 33, 17, 8, 25, 0, 41}) {
        EXPECT_TRUE(valueOf(scrubber.momentAt(tick)) == played.at(tick)) << tick;
    }
}

TEST(PixelSequence, LevellingByLevelsMovesThePictureAgainstThePitch) {
    Design design = evenPixelDesign();
    design.functions[0].levels.left.set(evenPixelAt(1.1, 0.1), 1.0F);
    Sequence sequence = sequenceWith(0.0, {LightFunction::Levelling});
    sequence.settings.levellingDrive = LevellingDrive::ByLevels;
    sequence.keys(CarTrack::Pitch) = {{0.0, 0.55}};
    const Levels levels = momentsOf(design, sequence).at(0).levels.left;
    EXPECT_NEAR(levels[evenPixelAt(1.1, -0.4)], 0.8, 1e-6);
    EXPECT_NEAR(levels[evenPixelAt(1.1, -0.6)], 0.2, 1e-6);
    EXPECT_EQ(levels[evenPixelAt(1.1, 0.1)], 0.0F);
}

TEST(PixelSequence, BendingLightMovesThePictureIntoTheBend) {
    Design design = evenPixelDesign();
    design.functions[0].levels.left.set(evenPixelAt(1.1, 0.1), 1.0F);
    Sequence sequence = sequenceWith(0.0, {LightFunction::Bending});
    sequence.settings.widestBend = 2.0;
    sequence.keys(CarTrack::Steering) = {{0.0, 90.0}};
    EXPECT_EQ(momentsOf(design, sequence).at(0).levels.left[evenPixelAt(-0.9, 0.1)], 1.0F);

    // Beyond the raster, its outermost pixels go on.
    design.functions[0].levels.left.set(evenPixelAt(4.9, 1.1), 1.0F);
    sequence.settings.widestBend = 15.0;
    sequence.keys(CarTrack::Steering) = {{0.0, 360.0}};
    EXPECT_EQ(std::ranges::count(momentsOf(design, sequence).at(0).levels.left.values(), 1.0F), 1 + 40);
}

TEST(PixelSequence, MarkingLightAndSignDimmingTakeJustThePixelsOnTheirObjects) {
    Sequence marking = sequenceWith(0.0, {LightFunction::MarkingLight});
    addStanding(marking, UserKind::Pedestrian, 50, -1.5);
    // From the left lamp, the body spans H 2.18 to 2.86, and V -0.74 to 0.74.
    const std::vector<float> marked = momentsOf(evenPixelDesign(), marking).at(0).levels.left.values();
    EXPECT_EQ(std::ranges::count(marked, 1.0F), 1 + 4 * 6);
    EXPECT_EQ(marked[evenPixelAt(2.5, 0.1)], 1.0F);

    Sequence signs = sequenceWith(0.0, {LightFunction::Signs});
    signs.cues = {{0.0, "high"}};
    addStanding(signs, UserKind::Sign, 100, -4);
    const Levels dimmed = momentsOf(evenPixelDesign(), signs).at(0).levels.left;
    EXPECT_NEAR(dimmed[evenPixelAt(2.7, 1.1)], 0.25, 0.002);
    EXPECT_EQ(dimmed[evenPixelAt(2.7, 0.1)], 1.0F);
}

Sequence scripted(const std::string& body) {
    Sequence sequence = sequenceWith(0.0);
    sequence.scripts = {{"mine",
                         "function step(time, vehicle, objects, levels)\n" + body + "\nreturn levels end",
                         {{0.0, 1.0}}}};
    return sequence;
}

TEST(PixelSequence, AScriptSetsScalesAndReadsPixelsByAngle) {
    const DesignLevels levels = momentsOf(evenPixelDesign(), scripted(R"(
        pixels.set(-1, 1, 0, 0.5, 80)
        pixels.scale(0, 90, -90, 90, 50, "right")
        levels.left[#levels.left] = pixels.get(0.6, 0.1, "right") + (pixels.get(7, 0) or 1))"))
                                    .at(0)
                                    .levels;
    EXPECT_EQ(std::ranges::count(levels.left.values(), 0.8F), 8 * 2);
    EXPECT_EQ(levels.right[evenPixelAt(-0.6, 0.1)], 0.8F);
    EXPECT_EQ(levels.right[evenPixelAt(0.6, 0.1)], 0.4F);
    EXPECT_FLOAT_EQ(levels.left[0], 0.41F);

    const auto errorIn = [](const std::string& body) {
        return errorOf(valueOf(Sequencer::make(evenPixelDesign(), scripted(body))).play());
    };
    EXPECT_THAT(errorIn("while true do pixels.set(-9, 9, -9, 9, 1) end"),
                HasSubstr("mine:2: at 0.00 s: the script has changed every pixel"));
    EXPECT_THAT(errorIn("pixels.set(0, 1, 0, 0/0, 1)"), HasSubstr("a finite number"));
    EXPECT_THAT(errorIn("pixels.get(0, 0, 'middle')"), HasSubstr("invalid option"));
}

TEST(PixelSequence, TheOverviewKeepsTheRowAtDriversEyes) {
    const Design design = evenPixelDesign();
    Overview overview(51, design);
    ASSERT_EQ(overview.lines.size(), 2U * 41);
    for (const Moment& moment : momentsOf(design, briefEncounter())) {
        overview.add(moment);
    }
    EXPECT_EQ(overview.lines[22].first.index, evenPixelAt(0.4, 0.3));
    EXPECT_EQ(overview.levels.at(2 * 82 + 22), 255);
    EXPECT_LT(overview.levels.at(8 * 82 + 22), 40);
}

} // namespace
} // namespace beamwright::test
