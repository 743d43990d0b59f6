#include "core/project/project_file.h"
#include "tests/support/roads.h"
#include "tests/ui/window_fixture.h"
#include "ui/drive/drive_widget.h"

#include <QDialog>
#include <QLineEdit>
#include <QProgressDialog>
#include <QTest>
#include <QWindow>

#define SDL_MAIN_HANDLED
#include <SDL.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class DriveWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        key(Qt::Key_F8);
        settle();
    }

    [[nodiscard]] DriveWidget& picture() const { return find<DriveWidget>(); }
    [[nodiscard]] LiveDrive& live() const { return *find<Driving>().drive(); }
    [[nodiscard]] const DriveSettings& settings() const { return document().project().drive; }

    static bool comesTo(const std::function<bool()>& condition) { return QTest::qWaitFor(condition, 60'000); }
    [[nodiscard]] bool drivesFor(double seconds) const {
        return comesTo(
            [this, end = live().situation().time() + seconds] { return live().situation().time() >= end; });
    }

    /// The number before " lx" in the readout, with the pointer a little below the horizon.
    [[nodiscard]] double luxAhead() const {
        moveTo(picture(), {picture().width() / 2 + 12, picture().height() / 2 - 10});
        settle();
        const QString text = picture().readout().section(" lx", 0, 0).section("    ", -1);
        return QLocale().toDouble(text);
    }
};

TEST_F(DriveWindow, ItDrivesAtTheSetSpeedAndSwitchesWithoutStopping) {
    enter("driveSpeed", "72");
    click(picture(), {20, 60});
    key(Qt::Key_Home);
    key(Qt::Key_Space);
    ASSERT_TRUE(drivesFor(0.3));
    for (const Qt::Key command :
         {Qt::Key_H, Qt::Key_N, Qt::Key_X, Qt::Key_C, Qt::Key_I, Qt::Key_G, Qt::Key_2}) {
        key(command);
    }
    ASSERT_TRUE(drivesFor(0.3));
    EXPECT_NEAR(live().situation().distance, 20.0 * live().situation().time(), 1e-6);
    EXPECT_EQ(namesOf(live().plan().designs), (std::vector<std::string>{"hd84-wide", "hd84"}));
    EXPECT_TRUE(settings().falseColour && settings().isoLines && settings().grid);
    EXPECT_EQ(std::pair(settings().beam, settings().camera), std::pair(DriveBeam::High, DriveCamera::Chase));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(settings().camera, DriveCamera::Driver);
    EXPECT_TRUE(find<Driving>().isRunning());
    key(Qt::Key_Space);
    EXPECT_TRUE(comesTo([&] { return picture().resolution() == 1.0; }));
}

TEST_F(DriveWindow, ThePointerReadsLuxAndLuminanceAsTheLampsAreAimed) {
    key(Qt::Key_L);
    const double low = luxAhead();
    EXPECT_THAT(picture().readout().toStdString(), HasSubstr("cd/m²"));
    key(Qt::Key_H);
    EXPECT_GT(luxAhead(), 1.5 * low);
    key(Qt::Key_L);
    find<QWidget>("inspector").raise();
    enter("lampAimV", "-3");
    EXPECT_LT(luxAhead(), 0.2 * low);
}

TEST_F(DriveWindow, TheKeysTakeTheWheelAndTheDriveBecomesASequence) {
    key(Qt::Key_R);
    QTest::keyPress(window->windowHandle(), Qt::Key_Left);
    ASSERT_TRUE(comesTo([&] { return live().situation().offset > 0.3; }));
    QTest::keyRelease(window->windowHandle(), Qt::Key_Left);
    EXPECT_EQ(settings().control, Control::Manual);
    key(Qt::Key_R);
    const Sequence& recorded = document().project().sequences.back();
    EXPECT_EQ(recorded.name, "drive");
    EXPECT_GT(recorded.keys(CarTrack::Offset).back().value, 0.3);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_NE(document().project().sequences.back().name, "drive");
}

TEST_F(DriveWindow, AGamepadSteersBrakesAndSwitchesTheBeam) {
    select("driveControl", "By Hand");
    choose({"Drive", "Car", "Drive"});
    const int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                SDL_CONTROLLER_BUTTON_MAX, 0);
    ASSERT_EQ(index, 0);
    SDL_Joystick* pad = SDL_JoystickOpen(index);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN);
    ASSERT_TRUE(drivesFor(0.2));
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MAX);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTX, 12'000);
    SDL_JoystickSetVirtualButton(pad, 0, 1);
    EXPECT_TRUE(comesTo(
        [&] { return live().situation().pitch.value < -1.5 && live().situation().steering.value < 0.0; }));
    EXPECT_EQ(settings().beam, DriveBeam::Low);
    SDL_JoystickClose(pad);
    SDL_JoystickDetachVirtual(index);
    EXPECT_TRUE(comesTo([&] { return live().situation().steering.value == 0.0; }));
}

TEST_F(DriveWindow, DroppedRoadsAndModelsAreDrivenEditedAndSaved) {
    drop(scratch.write("short.xodr", openDriveOf(RoadXml{.length = 250.0}.text())));
    EXPECT_NEAR(live().roadLength(), 250.0, 1e-9);
    dismiss();
    drop(writeWedge(scratch, 1.0));
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("wedge.obj was imported"));
    enter("propAlong", "15");
    select("modelUnit", "foot");
    inNextDialog([](QDialog& dialog) {
        click(*dialog.findChild<QLineEdit*>("routeVia"), {5, 5});
        type("a");
        pressButton(dialog, "OK");
    });
    choose({"Drive", "Road", "Route"});
    answer("kept.beam");
    choose({"File", "Save As"});
    const Project saved = valueOf(loadProject(scratch / "kept.beam"));
    EXPECT_EQ(saved.drive.props.at(0).along, 15.0);
    EXPECT_EQ(saved.models.at(0).metresPerUnit, 0.3048);
    EXPECT_THAT(saved.drive.route->plan().via, ::testing::ElementsAre("a"));
    choose({"Drive", "Road", "Remove the Imported Road"});
    EXPECT_GT(live().roadLength(), 3000.0);

    dismiss();
    drop(scratch.write("cut.xodr", "<OpenDRIVE>\n<road"));
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("cut.xodr:2"));
}

TEST_F(DriveWindow, ADraggedCameraIsSavedAndComesBack) {
    const int steps = undoSteps();
    drag(picture(), {300, 200}, {400, 200});
    EXPECT_EQ(undoSteps(), steps + 1);
    const Viewpoint dragged = settings().free;
    EXPECT_NEAR(dragged.looks.h.value, -46.0 * 100.0 / picture().width(), 0.01);
    answer("kerb");
    choose({"Drive", "Camera", "Save the Camera"});
    scroll(picture(), {300, 200}, 2);
    EXPECT_GT(settings().free.eye.x, dragged.eye.x + 2.0);
    select("driveCamera", "kerb");
    EXPECT_EQ(settings().free.eye, dragged.eye);
}

TEST_F(DriveWindow, FullScreenComesAndGoes) {
    DriveWidget& shown = picture();
    const QSize docked = shown.size();
    key(Qt::Key_F);
    ASSERT_TRUE(comesTo([&] { return shown.isFullScreen(); }));
    activate(shown);
    key(Qt::Key_P);
    EXPECT_TRUE(settings().panorama);
    key(Qt::Key_Escape);
    EXPECT_TRUE(comesTo([&] { return !shown.isWindow() && shown.isVisible() && shown.size() == docked; }));
}

TEST_F(DriveWindow, ACancelledVideoLeavesNothing) {
    inNextDialog([](QDialog& /*dialog*/) { key(Qt::Key_Return); });
    answer("clip.mp4");
    bool cancelled = false;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        if (auto* progress = window->findChild<QProgressDialog*>();
            progress != nullptr && progress->value() > 0 && !std::exchange(cancelled, true)) {
            QTest::keyClick(progress->windowHandle(), Qt::Key_Escape);
        }
    });
    watch.start(20);
    choose({"Drive", "Export a Video"});
    EXPECT_TRUE(cancelled);
    for (const auto& entry : std::filesystem::directory_iterator(scratch.folder())) {
        EXPECT_THAT(entry.path().filename().string(), ::testing::Not(HasSubstr("clip")));
    }
}

} // namespace
} // namespace beamwright::test
