#include "tests/support/lamps.h"
#include "tests/ui/window_fixture.h"

#include <QClipboard>
#include <QGuiApplication>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using Dimming = WindowTest;

TEST_F(Dimming, ADragChangesPlotAndViewportsUndoesInOneStepAndSurvivesSaving) {
    const std::array names{"candela", "wall", "bird", "driver"};
    const Direction hotSpot = at(1.35, -0.4);
    const double candelaBefore = measure(workbench->lighting(), hotSpot);
    const QPoint start = cell(45);
    press(matrix(), start); // From here on, the LED's outline is in every picture.
    settle();
    std::map<std::string, QImage> before;
    for (const char* name : names) {
        before[name] = onScreen(view(name));
    }

    // 80 of 160 pixels add half of full power.
    for (int pixels = 20; pixels <= 80; pixels += 20) {
        moveTo(matrix(), start - QPoint(0, pixels));
    }
    EXPECT_NEAR(level(45), 15.0 / 63 + 0.5, 0.51 / 63);
    EXPECT_EQ(level(45, Side::Right), level(45));
    EXPECT_GT(measure(workbench->lighting(), hotSpot), 2.0 * candelaBefore);
    for (const char* name : names) {
        EXPECT_NE(onScreen(view(name)), before[name]) << name << " must follow before the button is released";
    }
    const QPoint onWall = pixelOf("wall", Sensor{{10, -0.94, 0.59}});
    release(matrix(), start - QPoint(0, 80));
    moveTo(matrix(), {2, 2});
    const float dragged = level(45);
    const QImage plotAfter = onScreen(view("candela"));
    const QImage wallAfter = onScreen(view("wall"));
    EXPECT_TRUE(window->isWindowModified());

    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FLOAT_EQ(level(45), 15.0F / 63);
    EXPECT_EQ(undoSteps(), 0);
    EXPECT_FALSE(window->isWindowModified());
    EXPECT_LT(qGray(onScreen(view("wall")).pixel(onWall)), qGray(wallAfter.pixel(onWall)));
    key(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_EQ(onScreen(view("candela")), plotAfter);

    answer("dimmed");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(window->isWindowModified());
    key(Qt::Key_N, Qt::ControlModifier);
    ASSERT_TRUE(document().project().designs.empty());
    answer("dimmed.beam");
    key(Qt::Key_O, Qt::ControlModifier);
    ASSERT_FALSE(document().project().designs.empty());
    EXPECT_EQ(level(45), dragged);
    EXPECT_EQ(onScreen(view("wall")), wallAfter);
}

TEST_F(Dimming, TwoDragsAreTwoStepsAndADragBackToItsStartIsNone) {
    drag(matrix(), cell(10), cell(10) - QPoint(0, 20));
    drag(matrix(), cell(10), cell(10) - QPoint(0, 20));
    EXPECT_EQ(undoSteps(), 2);
    press(matrix(), cell(11));
    moveTo(matrix(), cell(11) - QPoint(0, 30));
    moveTo(matrix(), cell(11));
    release(matrix(), cell(11));
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Dimming, WheelArrowsAndTypingSetALevel) {
    scroll(matrix(), cell(70), 3);
    EXPECT_FLOAT_EQ(level(70), 3.0F / 63);
    click(matrix(), cell(70));
    key(Qt::Key_Down);
    EXPECT_FLOAT_EQ(level(70), 2.0F / 63);
    key(Qt::Key_Right);
    type("33,3");
    key(Qt::Key_Return);
    EXPECT_FLOAT_EQ(level(71), 21.0F / 63);
    type("150");
    key(Qt::Key_Return);
    key(Qt::Key_Escape);
    EXPECT_FLOAT_EQ(level(71), 21.0F / 63);
}

TEST_F(Dimming, ATypedLevelIsSetByAClickElsewhereAndBySaving) {
    click(matrix(), cell(70));
    type("100");
    click(matrix(), cell(75));
    EXPECT_EQ(level(70), 1.0F);
    EXPECT_EQ(level(75), 0.0F);
    type("100");
    answer("typed");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(level(75), 1.0F);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Dimming, DeleteSwitchesLedsOffOnlyInTheMatrix) {
    click(matrix(), cell(45));
    click(find<QWidget>("project"), {100, 62});
    key(Qt::Key_Delete);
    EXPECT_EQ(undoSteps(), 0);
    click(matrix(), cell(45));
    key(Qt::Key_Delete);
    EXPECT_EQ(level(45), 0.0F);
}

TEST_F(Dimming, OneLampCanBeDimmedAloneAndCopiedToTheOther) {
    key(Qt::Key_2, Qt::ControlModifier);
    drag(matrix(), cell(70), cell(70) - QPoint(0, 170));
    EXPECT_EQ(level(70, Side::Right), 1.0F);
    EXPECT_EQ(level(70, Side::Left), 0.0F);
    choose({"Edit", "Copy to Other Lamp"});
    EXPECT_EQ(level(70, Side::Left), 1.0F);
}

TEST_F(Dimming, RubberBandShiftAndCtrlSelect) {
    key(Qt::Key_1, Qt::ControlModifier);
    const auto numbers = [&] {
        std::vector<std::size_t> selected;
        for (const SourceId source : workbench->attention().selection()) {
            selected.push_back(source.index + 1);
        }
        return selected;
    };
    drag(matrix(), {3, 3}, cell(32));
    EXPECT_THAT(numbers(), ElementsAre(31, 32, 59));
    click(matrix(), cell(31), Qt::ControlModifier);
    click(matrix(), cell(90), Qt::ControlModifier);
    EXPECT_THAT(numbers(), ElementsAre(32, 59, 90));
    click(matrix(), cell(5));
    click(matrix(), cell(7), Qt::ShiftModifier);
    EXPECT_THAT(numbers(), ElementsAre(5, 6, 7));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Dimming, ASelectionCanBeRampedMirroredScaledSetAndSoloed) {
    click(matrix(), cell(60));
    click(matrix(), cell(63), Qt::ShiftModifier);
    inNextDialog([](QDialog&) {
        key(Qt::Key_Tab);
        type("100");
        key(Qt::Key_Return);
    });
    choose({"Edit", "Ramp"});
    EXPECT_FLOAT_EQ(level(61), 1.0F / 3);
    choose({"Edit", "Mirror"});
    EXPECT_FLOAT_EQ(level(61), 2.0F / 3);
    answer("50");
    choose({"Edit", "Scale"});
    EXPECT_FLOAT_EQ(level(61), 1.0F / 3);
    answer("100");
    choose({"Edit", "Set"});
    choose({"Edit", "Solo"});
    EXPECT_EQ(level(63), 1.0F);
    EXPECT_EQ(level(45), 0.0F);
    EXPECT_EQ(undoSteps(), 5);
}

TEST_F(Dimming, LevelsGoToAndComeFromASpreadsheet) {
    click(matrix(), cell(60));
    QGuiApplication::clipboard()->setText("100\t0\r\n0\t100\r\n");
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(level(60), 1.0F);
    EXPECT_EQ(level(34), 1.0F);
    click(matrix(), cell(61), Qt::ShiftModifier);
    key(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QGuiApplication::clipboard()->text().toStdString(), "100\t0\n");

    QGuiApplication::clipboard()->setText("bright");
    dismiss();
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_THAT(lastMessage.toStdString(), ::testing::HasSubstr("clipboard:1: expected a level"));
    EXPECT_EQ(undoSteps(), 1);
}

} // namespace
} // namespace beamwright::test
