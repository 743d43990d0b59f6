#include "core/analysis/beam_figures.h"
#include "core/sequence/sequencer.h"
#include "tests/support/sequences.h"
#include "tests/ui/sequence_fixture.h"
#include "ui/timeline/timeline.h"
#include "ui/timeline/track_wording.h"
#include "ui/views/traffic_picture.h"
#include "ui/widgets/number_field.h"

#include <QStatusBar>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using TimelinePanel = SequenceWindow;

TEST_F(TimelinePanel, MatrixAndViewsFollowThePlayheadAndShowWhatPlayingGives) {
    finish();
    const std::array<QWidget*, 4> followers{&matrix(), &view("candela"), &view("bird"), &view("driver")};
    std::vector<QImage> before;
    std::ranges::transform(followers, std::back_inserter(before),
                           [](QWidget* each) { return onScreen(*each); });
    drag(find<QWidget>("ruler"), {place(speed, 9.0).x(), 10}, {place(speed, 5.0).x(), 10});
    ASSERT_NEAR(timeOfTick(document().playhead()), 5.0, 0.021);
    EXPECT_TRUE(moment() == momentsOf(document().design(), sequence()).at(document().playhead()));
    for (std::size_t i = 0; i < followers.size(); ++i) {
        EXPECT_NE(onScreen(*followers.at(i)), before[i]) << i;
    }
    EXPECT_THAT(textOf("runFigures"), HasSubstr("0 of 601 ticks"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(TimelinePanel, TheColoursKeepTheirMeaningWhileTheBeamGoesFromLowToHigh) {
    drag(tracks(), place(glareFree, 12.0) - QPoint(2, 0), place(glareFree, 2.0) - QPoint(2, 0));
    const auto peakAndScaleAt = [&](const char* time) {
        enter("playheadTime", time);
        finish();
        return std::pair(peakOf(workbench->lighting().overAngles).intensity.value,
                         view("candela").figure().view().scale().highest);
    };
    const auto [highPeak, highScale] = peakAndScaleAt("1");
    const auto [lowPeak, lowScale] = peakAndScaleAt("5");
    ASSERT_GT(highPeak, 2.0 * lowPeak);
    EXPECT_EQ(lowScale, highScale);
    EXPECT_GE(highScale, highPeak);
}

TEST_F(TimelinePanel, TracksAndItemsAreChosenByTheKeyboard) {
    for (int presses = 0; presses < 5; ++presses) {
        key(Qt::Key_Down);
    }
    ASSERT_EQ(workbench->picks().pick().track, (TrackId{TrackKind::User, 0}));
    const RoadUser before = sequence().users.at(0);
    for (const Qt::Key step : {Qt::Key_Left, Qt::Key_Right, Qt::Key_Right}) {
        key(step, Qt::ControlModifier);
    }
    EXPECT_EQ(document().playhead(), tickAt(before.path.back().time));
    key(Qt::Key_Delete);
    EXPECT_EQ(sequence().users.at(0).path.size(), before.path.size() - 1);
}

TEST_F(TimelinePanel, PlaysPausesStepsAndLoops) {
    key(Qt::Key_Right, Qt::AltModifier);
    useTool("One Tick Forward");
    EXPECT_EQ(document().playhead(), 2U);
    key(Qt::Key_Space);
    EXPECT_TRUE(QTest::qWaitFor([&] { return document().playhead() > 10; }));
    key(Qt::Key_Space);
    EXPECT_FALSE(workbench->playback().isPlaying());

    select("playSpeed", "4×");
    enter("playheadTime", "11.5");
    useTool("Play or Pause");
    EXPECT_TRUE(QTest::qWaitFor([&] { return !workbench->playback().isPlaying(); }));
    EXPECT_EQ(document().playhead(), 600U);
    useTool("Loop");
    useTool("One Tick Back");
    useTool("Play or Pause");
    EXPECT_TRUE(QTest::qWaitFor([&] { return document().playhead() < 500; }));
}

TEST_F(TimelinePanel, KeysAreAddedDraggedCopiedAndDeletedWithUndo) {
    const auto keys = [&] { return sequence().keys(CarTrack::Speed); };
    doubleClick(tracks(), place(speed, 4.0));
    enter("keyValue", "120");
    select("easing", "Eased");
    EXPECT_THAT(keys(), ElementsAre(Key{0, 80}, Key{4, 120, Easing::Eased}));
    drag(tracks(), place(speed, 4.0), place(speed, 6.0) + QPoint(2, 0));
    EXPECT_EQ(keys().at(1).time, 6.0);

    key(Qt::Key_C, Qt::ControlModifier);
    click(find<QWidget>("ruler"), {place(speed, 9.0).x(), 10});
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(keys().at(2), (Key{timeOfTick(document().playhead()), 120, Easing::Eased}));
    drag(tracks(), place(speed, 3.0) - QPoint(0, 4), place(speed, 11.0) + QPoint(0, 4));
    key(Qt::Key_Delete);
    EXPECT_THAT(keys(), ElementsAre(Key{0, 80}));

    EXPECT_EQ(undoSteps(), 6);
    for (const std::size_t count : {3, 2, 2, 2, 2, 1}) {
        key(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(keys().size(), count);
    }
}

TEST_F(TimelinePanel, AClipIsTrimmedMovedAndCopiedAndSwitchesItsFunction) {
    drag(tracks(), place(glareFree, 12.0) - QPoint(2, 0), place(glareFree, 2.0) - QPoint(2, 0));
    drag(tracks(), place(glareFree, 1.0), place(glareFree, 2.0));
    EXPECT_THAT(sequence().functions[0], ElementsAre(Clip{1, 3}));
    EXPECT_EQ(moment().kept.value, 0.0);
    press(tracks(), place(glareFree, 2.0), Qt::ControlModifier);
    QTest::mouseEvent(QTest::MouseMove, window->windowHandle(), Qt::NoButton, Qt::ControlModifier,
                      tracks().mapTo(window.get(), place(glareFree, 7.0)));
    release(tracks(), place(glareFree, 7.0), Qt::ControlModifier);
    EXPECT_THAT(sequence().functions[0], ElementsAre(Clip{1, 3}, Clip{6, 8}));
    enter("playheadTime", "7");
    EXPECT_GT(moment().kept.value, 0.0);
}

TEST_F(TimelinePanel, ZoomsAndWithoutSnappingLandsOnAnyTick) {
    const TimeScale& scale = find<Timeline>().scale();
    const QPoint about(place(speed, 6.0).x(), 10);
    scroll(find<QWidget>("ruler"), about, 5);
    EXPECT_LT(scale.shown().length(), 4.0);
    EXPECT_NEAR(place(speed, 6.0).x(), about.x(), 2);
    doubleClick(tracks(), place(speed, 5.014));
    useTool("Snap");
    doubleClick(tracks(), place(speed, 6.02));
    EXPECT_THAT(sequence().keys(CarTrack::Speed), ElementsAre(Key{0, 80}, Key{5, 80}, Key{6.02, 80}));
    useTool("Show Whole Sequence");
    EXPECT_EQ(scale.shown().length(), 12.0);
}

TEST_F(TimelinePanel, SliderMovesBecomeKeysOnlyWhileRecording) {
    newSequence("keys");
    finish();
    drag(matrix(), cell(10), cell(10) - QPoint(0, 20));
    EXPECT_THAT(window->statusBar()->currentMessage().toStdString(), HasSubstr("Turn on Record"));
    EXPECT_TRUE(sequence().levelTracks.empty());

    useTool("Record Moves as Keys");
    for (const char* time : {"1", "3"}) {
        enter("playheadTime", time);
        finish();
        drag(matrix(), cell(10), cell(10) - QPoint(0, 20));
    }
    ASSERT_EQ(sequence().levelTracks.size(), 1U);
    const std::vector<Key> keys = sequence().levelTracks[0].keys;
    ASSERT_EQ(keys.size(), 2U);
    EXPECT_GT(keys[1].value, keys[0].value);
    enter("playheadTime", "2");
    EXPECT_NEAR(moment().levels.right[9], (keys[0].value + keys[1].value) / 2, 0.005);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(TimelinePanel, AnLedInTheGapIsRecordedWithTheOthers) {
    ASSERT_EQ(moment().levels.left[70], 0.0F);
    useTool("Record Moves as Keys");
    click(matrix(), cell(69));
    click(matrix(), cell(73), Qt::ShiftModifier);
    key(Qt::Key_Delete);
    enter("playheadTime", "11.5");
    EXPECT_EQ(moment().levels.left[70], 0.0F);
    EXPECT_GT(moment().levels.left[73], 0.5F);
}

TEST_F(TimelinePanel, AnUndoInTheMiddleOfADragEndsIt) {
    const std::vector<Sequence> before = document().project().sequences;
    enter("duration", "11");
    select("functions", "overtaking");
    press(tracks(), place(glareFree, 3.0));
    key(Qt::Key_Z, Qt::ControlModifier);
    moveTo(tracks(), place(glareFree, 5.0));
    release(tracks(), place(glareFree, 5.0));
    EXPECT_TRUE(document().project().sequences == before);
}

TEST_F(TimelinePanel, ARedoThatHidesAHalfTypedFieldIsStillDone) {
    doubleClick(tracks(), place(speed, 4.0));
    key(Qt::Key_Z, Qt::ControlModifier);
    key(Qt::Key_F5);
    const Design design = document().design();
    click(find<NumberField>("lampAimH"), {20, 8});
    key(Qt::Key_A, Qt::ControlModifier);
    type("1.5");
    useTool("Redo Add to the Timeline");
    EXPECT_EQ(sequence().keys(CarTrack::Speed).size(), 2U);
    EXPECT_TRUE(document().design() == design);
}

TEST_F(TimelinePanel, ARoadUserIsDraggedInTheBirdView) {
    enter("playheadTime", "2");
    const glm::dvec3 before = moment().situation.users.at(0).position;
    drag(view("bird"), pixelOf("bird", Sensor{before}), pixelOf("bird", Sensor{{100, -5, 0}}));
    const glm::dvec3 after = moment().situation.users.at(0).position;
    EXPECT_NEAR(after.x, 100, 1.5);
    EXPECT_NEAR(after.y, -5, 0.5);
    EXPECT_EQ(undoSteps(), 1);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(moment().situation.users.at(0).position, before);
}

TEST_F(TimelinePanel, AnExcessIsMarkedAndAClickGoesThere) {
    select("method", "Masking");
    enter("mask_margin_deg", "0");
    finish();
    EXPECT_THAT(textOf("runFigures"), HasSubstr("▲"));
    auto& chart = find<QWidget>("luxChart");
    const QImage picture = onScreen(chart);
    std::optional<QPoint> mark;
    for (int x = TimeScale::headerWidth; x < picture.width(); ++x) {
        for (int y = 0; y < picture.height(); ++y) {
            mark = picture.pixelColor(x, y) == overLimitColour ? QPoint(x, y) : mark;
        }
    }
    click(chart, valueOf(mark));
    const std::size_t user = valueOf(workbench->picks().indexIf(TrackKind::User));
    EXPECT_TRUE(std::ranges::any_of(moment().exposures,
                                    [&](const Exposure& each) { return each.id == user && each.overLimit; }));
    const std::size_t clicked = document().playhead();
    key(Qt::Key_F9);
    EXPECT_NE(document().playhead(), clicked);
    EXPECT_TRUE(std::ranges::any_of(moment().exposures, &Exposure::overLimit));
}

/// Builds an example's twin in a new sequence, by menus, clicks and typing alone.
class FromNothing : public SequenceWindow, public ::testing::WithParamInterface<std::size_t> {
protected:
    void enterNumber(const char* field, double value) { enter(field, QString::number(value)); }

    void addKeys(const QString& title, const std::vector<Key>& keys) {
        for (const Key& each : keys) {
            enterNumber("playheadTime", each.time);
            choose({"Sequence", "Add", "Key for Our Car", title});
            enterNumber("keyValue", each.value);
            select("easing", each.easing == Easing::Eased ? "Eased" : "Linear");
        }
    }

    void addUser(const RoadUser& user) {
        choose({"Sequence", "Add", "Road User", userKindTitle(user.kind)});
        const TrackId track{TrackKind::User, sequence().users.size() - 1};
        for (const Waypoint& waypoint : user.path) {
            click(tracks(), place(track, waypoint.time));
            enterNumber("ahead", waypoint.ahead);
            enterNumber("left", waypoint.left);
        }
        answer(QString::fromStdString(user.name));
        doubleClick(tracks(), {30, place(track, 0.0).y()});
        activate(*window);
    }
};

TEST_P(FromNothing, TheExampleCanBeBuiltInTheWindow) {
    Sequence example = document().project().sequences.at(GetParam());
    example.name = "twin";
    newSequence("twin");
    enterNumber("duration", example.duration);
    for (std::size_t i = 0; i < example.functions.size(); ++i) {
        if (!example.functions.at(i).empty()) {
            choose({"Sequence", "Add", "Light Function", lightFunctionTitle(static_cast<LightFunction>(i))});
        }
    }
    if (example.settings != Settings()) {
        enterNumber("marking_range_m", example.settings.markingRange);
        enterNumber("marking_flashes", example.settings.markingFlashes);
        enterNumber("escape_range_m", example.settings.escapeRange);
    }
    for (const auto& [length, radius, crest] : example.road) {
        choose({"Sequence", "Add", "Road Section", "Straight"});
        enterNumber("length", length);
        enterNumber("radius", radius);
        enterNumber("crest", crest);
    }
    for (const RoadUser& user : example.users) {
        addUser(user);
    }
    for (std::size_t i = 0; i < example.car.size(); ++i) {
        addKeys(carTrackTitle(static_cast<CarTrack>(i)), example.car.at(i));
    }
    EXPECT_TRUE(sequence() == example);
}

INSTANTIATE_TEST_SUITE_P(Examples, FromNothing, ::testing::Range<std::size_t>(0, 5));

} // namespace
} // namespace beamwright::test
