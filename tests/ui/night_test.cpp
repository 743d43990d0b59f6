#include "core/link/udp_socket.h"
#include "tests/ui/window_fixture.h"
#include "ui/drive/drive_widget.h"

#include <QCheckBox>
#include <QScrollArea>
#include <QTest>

namespace beamwright::test {
namespace {

class NightWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        key(Qt::Key_F8);
        find<QWidget>("night").raise();
        settle();
    }

    [[nodiscard]] DriveWidget& nightView() const { return find<DriveWidget>(); }
    [[nodiscard]] const Project& project() const { return document().project(); }

    void tick(const char* name) const {
        auto& box = find<QCheckBox>(name);
        find<QWidget>("night").findChild<QScrollArea*>()->ensureWidgetVisible(&box);
        settle();
        click(box, {6, box.height() / 2});
    }

    [[nodiscard]] double brightness() const {
        settle();
        return qGray(
            onScreen(nightView()).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0));
    }
};

TEST_F(NightWindow, ThePanelEditsTheNightOfTheSequenceWithoutStoppingIt) {
    enter("visibility_m", "90");
    EXPECT_EQ(project().drive.night.weather.visibility, 90.0);
    select("driveSequence", "town");
    valueOf(find<Driving>().drive()->restartAt(0.5));
    tick("street_lamps");
    EXPECT_FALSE(project().sequences.at(valueOf(indexOf(project().sequences, "town"))).night.streetLamps);
    EXPECT_NEAR(find<Driving>().drive()->situation().time(), 7.0, 0.03);
    EXPECT_TRUE(project().drive.night.streetLamps);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(find<QCheckBox>("street_lamps").isChecked());
}

TEST_F(NightWindow, ALockedExposureShowsWhatAdaptationHidesAndAmplificationBrightens) {
    const double adapted = brightness();
    key(Qt::Key_E);
    EXPECT_GT(project().views.vision.lockedAt, 0.0);
    key(Qt::Key_1, Qt::ControlModifier); // One lamp alone.
    const double locked = brightness();
    EXPECT_LT(locked, adapted);
    key(Qt::Key_E);
    const double free = brightness();
    EXPECT_GT(free, locked);
    const double luminance = nightView().adaptedLuminance();
    key(Qt::Key_M);
    EXPECT_GT(brightness(), free);
    EXPECT_NEAR(nightView().adaptedLuminance() / luminance, 1.0, 0.03);
}

TEST_F(NightWindow, AHeadTrackerTurnsTheViewUntilItIsSwitchedOff) {
    const auto sender = valueOf(UdpSocket::bind({}));
    const Endpoint port = valueOf(UdpSocket::bind({}))->local();
    answer(QString::number(port.port));
    choose({"Drive", "Night", "Head Tracker"});
    const auto placeAhead = [&] {
        for (const int up : {90, 60}) {
            moveTo(nightView(), {nightView().width() / 2, nightView().height() - up});
            settle();
        }
        EXPECT_FALSE(nightView().readout().isEmpty());
        return nightView().readout();
    };
    const QString ahead = placeAhead();
    const std::array<double, 6> head{0, 0, 0, 40, 0, 0};
    valueOf(sender->send("no pose", port));
    valueOf(sender->send({reinterpret_cast<const char*>(head.data()), sizeof(head)}, port));
    EXPECT_TRUE(QTest::qWaitFor([&] { return placeAhead().left(24) != ahead.left(24); }, 30'000));
    EXPECT_EQ(undoSteps(), 0);
    choose({"Drive", "Night", "Head Tracker"});
    EXPECT_EQ(placeAhead().left(24), ahead.left(24));

    answer(QString::number(sender->local().port));
    dismiss();
    choose({"Drive", "Night", "Head Tracker"});
    EXPECT_THAT(lastMessage.toStdString(), ::testing::HasSubstr("cannot listen on 127.0.0.1:"));
}

TEST_F(NightWindow, StreetLampsTakeAnIesFile) {
    answer(
        scratch
            .write("globe.ies", "IESNA:LM-63-2002\nTILT=NONE\n1 -1 1 2 1 1 2 0 0 0\n1 1 50\n0 90\n0\n800 800\n")
            .c_str());
    choose({"Drive", "Night", "Street Lamps from a File"});
    ASSERT_NE(project().views.streetLight, nullptr);
    EXPECT_EQ(textOf("nightNote"), "The street lamps are “globe”.");
    choose({"Drive", "Night", "Built-in Street Lamps"});
    EXPECT_EQ(project().views.streetLight, nullptr);
}

} // namespace
} // namespace beamwright::test
