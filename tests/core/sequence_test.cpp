#include "core/sequence/level_keys.h"
#include "core/sequence/scrubber.h"
#include "core/sequence/sequence_edits.h"
#include "core/sequence/setting_table.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/sequences.h"

#include <numbers>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Keys, StepRunStraightOrEase) {
    const std::vector<Key> keys{{1, 10, Easing::Step}, {2, 20, Easing::Linear}, {4, 40, Easing::Eased}, {8, 0}};
    EXPECT_EQ(valueAt(keys, 0), 10);
    EXPECT_EQ(valueAt(keys, 1.98), 10);
    EXPECT_EQ(valueAt(keys, 2), 20);
    EXPECT_DOUBLE_EQ(valueAt(keys, 2.5), 25);
    EXPECT_DOUBLE_EQ(valueAt(keys, 5), 40 * (1 - 5.0 / 32)); // 3 s^2 - 2 s^3 at a quarter.
    EXPECT_EQ(valueAt(keys, 9), 0);
    EXPECT_DOUBLE_EQ(CurveIntegral(keys).at(9), 10 * 2 + 30 * 2 + 20 * 4);
}

TEST(Ticks, EveryWrittenTimeMeansItsOwnTick) {
    for (std::size_t tick = 0; tick < 5000; ++tick) {
        ASSERT_EQ(tickAt(std::stod(std::to_string(0.02 * static_cast<double>(tick)))), tick);
    }
    EXPECT_EQ(sequenceWith(8.0).tickCount(), 401U);
}

TEST(Base, FadesBetweenFunctionsAndKeysTakeOver) {
    Sequence sequence = sequenceWith(3.0);
    sequence.cues.push_back({1.0, "high", 1.0});
    sequence.levelTracks = {{"one", {{Side::Right, 5}}, {{2.0, 0.2}, {3.0, 0.6}}}};
    const std::vector<Moment> moments = momentsOf(rowDesign(), sequence);
    EXPECT_EQ(moments[49].levels.right[5], 0.0F);
    EXPECT_FLOAT_EQ(moments[65].levels.right[5], 0.3F);
    EXPECT_FLOAT_EQ(moments[125].levels.right[5], 0.4F);
    EXPECT_EQ(moments[125].levels.left[5], 1.0F);
}

TEST(Base, WhatTheDesignLacksIsNamed) {
    Sequence sequence = sequenceWith(1.0);
    sequence.levelTracks = {{"far", {{Side::Left, 22}}, {}}};
    EXPECT_THAT(errorOf(Sequencer::make(rowDesign(), sequence)), HasSubstr("source 23 of the left lamp"));
    sequence.cues[0].name = "fog";
    EXPECT_THAT(errorOf(Sequencer::make(rowDesign(), sequence)), HasSubstr("needs the function \"fog\""));
}

TEST(Journey, AQuarterCircleEndsOneRadiusAheadAndOneAside) {
    Sequence sequence = sequenceWith(10.0);
    sequence.keys(CarTrack::Speed) = {{0.0, 36.0}};
    sequence.road = {{1000.0, 100.0}};
    sequence.users = {
        {.path = {{0.0, 50 * std::numbers::pi + 20, 0.0}, {10.0, 50 * std::numbers::pi + 20, 0.0}}}};
    const Situation now = Journey(sequence).at(100);
    EXPECT_DOUBLE_EQ(now.distance, 20.0);
    EXPECT_NEAR(now.users.at(0).position.x, 100.0, 1e-9);
    EXPECT_NEAR(now.users.at(0).position.y, 100.0, 1e-9);
    // Ackermann: the wheels turn by atan(wheelbase / radius).
    EXPECT_NEAR(now.steering.value, 15 * std::atan(2.8 / 100) * 180 / std::numbers::pi, 1e-6);
}

TEST(Journey, FromTheTopOfACrestTheLevelRoadLiesBelow) {
    Sequence sequence = sequenceWith(10.0);
    sequence.keys(CarTrack::Speed) = {{0.0, 72.0}};
    sequence.road = {{200.0, 0.0, 3.0}};
    sequence.users = {{.path = {{0.0, 250.0, 3.5}, {10.0, 250.0, 3.5}}}};
    const glm::dvec3 seen = Journey(sequence).at(250).users.at(0).position;
    EXPECT_NEAR(seen.x, 150.0, 1e-9);
    EXPECT_NEAR(seen.y, 3.5, 1e-9);
    EXPECT_NEAR(seen.z, -3.0, 1e-9);
}

TEST(Scrubber, KeepsABoundedNumberOfStatesAndJumpsBackCheaply) {
    Scrubber scrubber(valueOf(Sequencer::make(rowDesign(), sequenceWith(600.0))));
    EXPECT_EQ(valueOf(scrubber.momentAt(30'000)).situation.tick, 30'000U);
    EXPECT_LE(scrubber.checkpointCount(), Scrubber::mostCheckpoints);
    EXPECT_LT(scrubber.stepsTo(12'345), 30'000U / 200);
}

TEST(Tracks, ItemsStayInOrderAndClipsThatOverlapBecomeOne) {
    Sequence sequence = sequenceWith(10.0);
    const TrackId clips{TrackKind::Function, 0};
    putItems(sequence, std::array{PlacedItem{clips, Clip{5, 6}}, PlacedItem{clips, Clip{1, 2}},
                                  PlacedItem{clips, Clip{5.5, 10}}, PlacedItem{clips, Key{3, 1}}});
    EXPECT_THAT(sequence.functions[0], ElementsAre(Clip{1, 2}, Clip{5, 10}));
    setDuration(sequence, 20);
    EXPECT_THAT(sequence.functions[0], ElementsAre(Clip{1, 2}, Clip{5, 20}));
    putItems(sequence, std::array{PlacedItem{{TrackKind::Car}, Key{0.1, 999}}}, 0.2);
    EXPECT_THAT(sequence.keys(CarTrack::Speed), ElementsAre(Key{0.3, 400}));
}

TEST(Tracks, ARoadUserDraggedInABendIsWhereItWasDropped) {
    Sequence sequence = sequenceWith(10.0);
    sequence.road = {{400.0, -200.0, 2.0}};
    sequence.users = {usualRoadUser(sequence, UserKind::Oncoming, 0.0)};
    for (const bool asWaypoint : {false, true}) {
        moveRoadUser(sequence, 0, 4.0, {70.0, asWaypoint ? -9.0 : -12.0}, asWaypoint);
        const glm::dvec3 seen = Journey(sequence).at(200).users.at(0).position;
        EXPECT_NEAR(seen.x, 70.0, 0.02);
        EXPECT_NEAR(seen.y, asWaypoint ? -9.0 : -12.0, 0.02);
        EXPECT_EQ(sequence.users[0].path.size(), asWaypoint ? 3U : 2U);
    }
}

TEST(Tracks, AnItemMovedOntoAnotherLeavesThatOne) {
    Sequence sequence = sequenceWith(10.0);
    sequence.keys(CarTrack::Speed) = {{2.0, 50}, {2.1, 70}};
    moveItems(sequence, std::array{ItemId{{TrackKind::Car}, 2.1}}, -0.1);
    EXPECT_THAT(sequence.keys(CarTrack::Speed), ElementsAre(Key{1.98, 70}, Key{2.0, 50}));
}

TEST(Tracks, ARecordedDriveIsDraggedAsAWholeAndCopiesShareItUntilThen) {
    Sequence sequence = sequenceOfTraffic(
        "drive", {{.anchor = Anchor::OnCar, .path = {{0, 90, 3}, {0.02, 89, 3}, {0.04, 88, 3}}}});
    const Sequence copy = sequence;
    EXPECT_EQ(&copy.users[0].path.front(), &sequence.users[0].path.front());
    moveRoadUser(sequence, 0, 0.02, {79, 4}, false);
    EXPECT_THAT(sequence.users[0].path.items(),
                ElementsAre(Waypoint{0, 80, 4}, Waypoint{0.02, 79, 4}, Waypoint{0.04, 78, 4}));
    EXPECT_EQ(copy.users[0].path.front(), (Waypoint{0, 90, 3}));
}

TEST(LevelKeys, EveryRecordedLevelComesBackWhateverIsRecordedLater) {
    const Design design = rowDesign();
    expectAlways([&] {
        Sequence sequence = sequenceWith(0.2);
        std::map<std::pair<std::size_t, std::size_t>, float> recorded; // By tick and source.
        for (int take = 0; take < 8; ++take) {
            const auto tick = static_cast<std::size_t>(anyInt(0, 10));
            DesignLevels levels = uniformLevels(design, 0.0F);
            std::vector<SourceId> sources;
            for (int count = anyInt(1, 4); count > 0; --count) {
                const auto source = static_cast<std::size_t>(anyInt(1, 5));
                sources.push_back({Side::Left, source});
                levels.left.set(source, 0.25F * static_cast<float>(anyInt(1, 3)));
                recorded[{tick, source}] = levels.left[source];
            }
            recordLevels(sequence, levels, sources, {timeOfTick(tick), timeOfTick(tick)});
        }
        const std::vector<Moment> moments = momentsOf(design, sequence);
        for (const auto& [place, level] : recorded) {
            RC_ASSERT(moments.at(place.first).levels.left[place.second] == level);
        }
    });
}

TEST(SettingTable, EachKeyHasAFieldOfItsOwnWhoseDefaultIsInRange) {
    for (const Setting& setting : settingTable()) {
        Settings settings;
        EXPECT_TRUE(setting.bounds.contains(setting.get(settings))) << setting.key;
        setting.set(settings,
                    setting.get(settings) == setting.bounds.most ? setting.bounds.least : setting.bounds.most);
        EXPECT_EQ(
            std::ranges::count_if(settingTable(),
                                  [&](const Setting& other) { return other.get(settings) != other.get({}); }),
            1)
            << setting.key;
    }
}

} // namespace
} // namespace beamwright::test
