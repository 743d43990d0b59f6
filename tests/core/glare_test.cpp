#include "core/project/examples.h"
#include "tests/core/glare_oracle.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/sequences.h"

#include <deque>
#include <utility>

namespace beamwright::test {
namespace {

Sequence glareFree(double duration) {
    return sequenceWith(duration, {LightFunction::GlareFree});
}

/// Two lamps at one place, 1.2 m high, each with a base source and one to add, both the same everywhere.
Design flatDesign(double lowCandela, double addedCandela) {
    Design design = designWith({uniform(lowCandela), uniform(addedCandela)});
    design.lamps.left.position = design.lamps.right.position = {0.0, 0.0, 1.2};
    const Levels low(std::vector{1.0F, 0.0F});
    design.functions = {{"low", {low, low}}, {"high", uniformLevels(design, 1.0F)}};
    return design;
}

Moment facing(const Design& design, UserKind kind, double x, double y = 0.0) {
    Sequence sequence = glareFree(0.0);
    addStanding(sequence, kind, x, y);
    return momentsOf(design, sequence).front();
}

TEST(GlareLimits, AreThoseOfTableXXIByGroundDistance) {
    const Design design = flatDesign(1, 1);
    const std::vector<std::array<double, 3>> table{{5, 3.1, 18.9},     {29.99, 3.1, 18.9}, {30, 1.8, 18.9},
                                                   {59.99, 1.8, 18.9}, {60, 0.6, 4.0},     {119.99, 0.6, 4.0},
                                                   {120, 0.3, 4.0},    {900, 0.3, 4.0}};
    for (const auto& [distance, oncoming, preceding] : table) {
        EXPECT_EQ(facing(design, UserKind::Oncoming, distance).exposures.at(0).limit.value, oncoming);
        EXPECT_EQ(facing(design, UserKind::Cyclist, distance).exposures.at(0).limit.value, oncoming);
        EXPECT_EQ(facing(design, UserKind::Preceding, distance).exposures.at(0).limit.value, preceding);
    }
    EXPECT_EQ(facing(design, UserKind::Oncoming, 29, 10).exposures.at(0).limit.value, 1.8);
    EXPECT_TRUE(facing(design, UserKind::Oncoming, -5).exposures.empty());
    EXPECT_TRUE(facing(design, UserKind::Pedestrian, 50).exposures.empty());
    EXPECT_GT(facing(design, UserKind::Truck, 50).exposures.at(0).patch.z.least, 1.5);
}

TEST(GlareFree, FillsWhatTheInverseSquareLawLeaves) {
    // 0.6 lx at 100 m is 6,000 cd. The low beams take 2,000, which leaves 4,000 of 2 x 10,000.
    const Moment moment = facing(flatDesign(1000, 10000), UserKind::Oncoming, 100);
    const double added = moment.levels.left[1] + moment.levels.right[1];
    EXPECT_LE(added, 0.4);
    EXPECT_GT(added, 0.97 * 0.4);
    EXPECT_NEAR(moment.exposures.at(0).peak.value, 0.2 + added, 1e-5);
    EXPECT_NEAR(moment.kept.value / moment.offered.value, added / 2.0, 1e-6);
}

TEST(GlareFree, QuantisesTowardSafe) {
    // 0.4 in all is allowed. Two bits give thirds, and two of them would be too much.
    Design design = flatDesign(1000, 10000);
    design.lamps.left.modules[0].bits = design.lamps.right.modules[0].bits = 2;
    const Moment moment = facing(design, UserKind::Oncoming, 100);
    EXPECT_FLOAT_EQ(moment.levels.left[1] + moment.levels.right[1], 1.0F / 3.0F);
}

TEST(GlareFree, FindsOneHotSampleWithinTheArea) {
    Design design = rowDesign();
    const auto needle = [](double h, double v) { return std::hypot(h - 0.2, v - 0.6) < 0.01 ? 50000.0 : 0.0; };
    design.lamps.left.modules[0].sources[1].distribution =
        sampled(makeGrid(Axis::even(-5, 0.02, 501), Axis::even(-2, 0.02, 201)), needle);
    // 1.8 lx at 50 m is 4,500 cd.
    EXPECT_LE(facing(design, UserKind::Oncoming, 50, 0.3).levels.left[1], 4500.0 / 50000.0);
}

TEST(GlareFree, WhereTheLowBeamIsOverAddsNothingThereButKeepsTheRest) {
    Design design = rowDesign();
    design.lamps.left.aim = design.lamps.right.aim = aim(0, 2.5, 0);
    const Moment moment = facing(design, UserKind::Oncoming, 80);
    EXPECT_TRUE(moment.exposures.at(0).lowBeamOver);
    EXPECT_FALSE(moment.exposures.at(0).overLimit);
    EXPECT_FALSE(oracle::Glare(design, {{80, 0}}, 60).isOver(moment.levels));
    EXPECT_EQ(moment.levels.left[0], 1.0F);
    EXPECT_EQ(moment.levels.left[11 - 6], 1.0F);
    EXPECT_EQ(moment.levels.right[11 + 6], 1.0F);
}

TEST(GlareFree, DimsAtOnceAndBrightensByTenPointsATick) {
    Sequence sequence = glareFree(2.0);
    sequence.users = {{.name = "car", .anchor = Anchor::OnCar, .path = {{0.2, 200, 0}, {0.4, 200, 0}}}};
    const std::vector<Moment> moments = momentsOf(rowDesign(), sequence);
    const auto middle = [&](std::size_t tick) { return moments.at(tick).levels.left[11]; };
    EXPECT_EQ(middle(0), 1.0F);
    EXPECT_EQ(middle(9), 1.0F);
    EXPECT_LT(middle(10), 0.6F); // 0.3 lx at 200 m is 12,000 cd.
    for (std::size_t tick = 11; tick < moments.size(); ++tick) {
        EXPECT_LE(middle(tick) - middle(tick - 1), 0.1);
    }
    EXPECT_EQ(middle(60), 1.0F);
}

TEST(GlareFree, IsOffBelowItsLeastSpeed) {
    Sequence sequence = glareFree(0.0);
    sequence.keys(CarTrack::Speed) = {{0.0, 31.0}};
    EXPECT_EQ(momentsOf(rowDesign(), sequence)[0].levels, levelsOf(rowDesign(), 0));
}

TEST(GlareFree, AlsoHoldsBackKeysAndScripts) {
    Sequence sequence = glareFree(0.1);
    addStanding(sequence, UserKind::Oncoming, 100, 0);
    sequence.levelTracks = {{"on", {{Side::Left, 11}}, {{0.0, 1.0}}}};
    sequence.scripts = {{"on", "function step(t, v, o, l) l.right[12] = 100 return l end", {{0.0, 0.1}}}};
    const Design design = rowDesign();
    EXPECT_FALSE(oracle::Glare(design, {{100, 0}}, 60).isOver(momentsOf(design, sequence).back().levels));
    sequence.clips(LightFunction::GlareFree).clear();
    EXPECT_TRUE(momentsOf(design, sequence).back().exposures.at(0).overLimit);
}

TEST(Masking, SwitchesOffWhatPointsAtTheAreaAndItsMargin) {
    // From the left lamp, the area at 100 m spans H = -0.11 to 0.92. A spot is 0.47 deg wide to each side.
    Sequence sequence = glareFree(0.0);
    addStanding(sequence, UserKind::Oncoming, 100, 0);
    sequence.settings.method = GlareMethod::Masking;
    for (const int margin : {0, 2}) {
        sequence.settings.maskMargin = margin;
        const Moment moment = momentsOf(rowDesign(), sequence)[0];
        for (int h = -10; h <= 10; ++h) {
            EXPECT_EQ(moment.levels.left[11 + h], h >= -margin && h <= 1 + margin ? 0.0F : 1.0F) << h;
        }
    }
}

/// The two ways to flicker, over all sources. A dip begins with a fall of over 5 points within a tick, and ends
/// when the source is as much above its lowest.
struct Flicker {
    std::size_t shortestDip = 1000; ///< In ticks, from the last such fall.
    std::size_t mostDipsASecond = 0;

    explicit Flicker(const std::vector<Moment>& moments) {
        for (const Side side : bothSides) {
            for (std::size_t k = 0; k < moments[0].levels[side].size(); ++k) {
                watch(moments, {side, k});
            }
        }
    }

    void watch(const std::vector<Moment>& moments, SourceId source) {
        const auto levelAt = [&](std::size_t tick) { return moments[tick].levels[source.side][source.index]; };
        std::deque<std::size_t> starts;
        std::size_t lastFall = 0;
        float lowest = 1.0F;
        for (std::size_t tick = 1; tick < moments.size(); ++tick) {
            if (levelAt(tick) < levelAt(tick - 1) - 0.05F) {
                if (std::exchange(lastFall, tick) == 0) {
                    starts.push_back(tick);
                    std::erase_if(starts, [&](std::size_t start) { return tick - start >= 50; });
                    mostDipsASecond = std::max(mostDipsASecond, starts.size());
                }
            } else if (lastFall > 0 && levelAt(tick) > lowest + 0.05F) {
                shortestDip = std::min(shortestDip, tick - std::exchange(lastFall, 0));
            }
            lowest = lastFall > 0 ? std::min(lowest, levelAt(tick)) : 1.0F;
        }
    }

    /// Three flashes a second is also where WCAG 2.1 draws the line, in its criterion 2.3.1.
    [[nodiscard]] bool isCalm() const { return shortestDip > 10 && mostDipsASecond <= 3; }
};

TEST(GlareFree, DoesNotFlickerBehindANoisyCamera) {
    Sequence sequence = glareFree(4.0);
    addStanding(sequence, UserKind::Oncoming, 100, 1);
    sequence.settings.camera = {.kind = CameraKind::Real, .noise = 0.2, .dropouts = 20};
    EXPECT_TRUE(Flicker(momentsOf(rowDesign(), sequence)).isCalm());
    sequence.settings.hold = 0;
    EXPECT_GT(Flicker(momentsOf(rowDesign(), sequence)).mostDipsASecond, 3U);
}

TEST(GlareFree, ASourceThatKeepsBeingDimmedWaitsLonger) {
    Sequence sequence = glareFree(5.0);
    for (const double time : {0.2, 1.0, 2.0, 4.5}) {
        sequence.users.push_back(
            {.name = std::to_string(time), .anchor = Anchor::OnCar, .path = {{time, 200, 0}}});
    }
    const std::vector<Moment> moments = momentsOf(rowDesign(), sequence);
    for (const auto& [tick, wait] : {std::pair(10, 10), {50, 20}, {100, 40}, {225, 10}}) {
        const float dimmed = moments.at(tick).levels.left[11];
        EXPECT_EQ(moments.at(tick + wait).levels.left[11], dimmed) << tick;
        EXPECT_GT(moments.at(tick + wait + 1).levels.left[11], dimmed) << tick;
    }
}

TEST(GlareFree, HoldsStillWhileNothingMoves) {
    Sequence sequence = glareFree(2.0);
    addStanding(sequence, UserKind::Oncoming, 90, 3.5);
    addStanding(sequence, UserKind::Preceding, 40, 0);
    const std::vector<Moment> moments = momentsOf(hd84Example().designs[0], sequence);
    for (const Moment& moment : moments) {
        ASSERT_TRUE(moment.levels == moments[0].levels) << moment.situation.tick;
    }
}

TEST(ExampleSequences, DazzleNobodyAndDoNotFlicker) {
    const Project project = hd84Example();
    EXPECT_THAT(namesOf(project.sequences), ::testing::ElementsAre("oncoming", "overtaking", "curve", "crest",
                                                                   "pedestrian", "town", "fog"));
    for (const Sequence& sequence : project.sequences) {
        const std::vector<Moment> moments = momentsOf(project.designs[0], sequence);
        Tally tally;
        std::ranges::for_each(moments, [&](const Moment& moment) { tally.add(moment); });
        EXPECT_EQ(tally.ticksOverLimit, 0U) << sequence.name;
        EXPECT_TRUE(sequence.name == "pedestrian" || Flicker(moments).isCalm()) << sequence.name;
        EXPECT_TRUE(sequence.name != "crest" || tally.ticksLowBeamOver > 0);
    }
}

} // namespace
} // namespace beamwright::test
