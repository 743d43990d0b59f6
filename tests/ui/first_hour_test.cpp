#include "core/files/file_system.h"
#include "core/formats/photometry_formats.h"
#include "tests/ui/window_fixture.h"
#include "ui/drive/driving.h"
#include "ui/window/qt_context.h"

#include <QApplication>
#include <QDialog>
#include <QTest>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr Qt::KeyboardModifiers controlShift = Qt::ControlModifier | Qt::ShiftModifier;

/// The steps of docs/tutorial.md, by the keyboard alone.
class FirstHour : public WindowTest {
protected:
    /// Through the palette. `reply` is for the dialog that the command opens.
    void command(const QString& words, const QString& reply = {}) {
        answer(words);
        if (!reply.isEmpty()) {
            answer(reply);
        }
        key(Qt::Key_P, controlShift);
        activate(*window);
    }

    void acceptNext() {
        inNextDialog([](QDialog& /*dialog*/) { key(Qt::Key_Return); });
    }

    /// Presses a key until the widget of that name has the keyboard.
    static void goTo(const QString& name, Qt::KeyboardModifiers modifiers = {}) {
        const QWidget* goal = QApplication::activeWindow()->findChild<QWidget*>(name);
        ASSERT_NE(goal, nullptr) << name.toStdString();
        for (int presses = 0; !goal->isAncestorOf(QApplication::focusWidget()); ++presses) {
            ASSERT_LT(presses, 20) << name.toStdString();
            key(Qt::Key_Tab, modifiers);
        }
    }

    void importALamp() {
        std::filesystem::create_directory(scratch / "optics");
        std::size_t number = 0;
        for (const Module& module : document().design().lamps.left.modules) {
            for (const Source& source : module.sources) {
                valueOf(writePhotometry(scratch / ("optics/led_" + std::to_string(++number) + ".ies"),
                                        *source.distribution, {}));
            }
        }
        answer((scratch / "optics").c_str());
        acceptNext();
        key(Qt::Key_I, controlShift);
        activate(*window);
        ASSERT_EQ(document().design().name, "optics");
    }

    void makeALowBeam() {
        command("duplicate function", "high");
        command("duplicate function", "low");
        ASSERT_THAT(namesOf(document().design().functions), ElementsAre("high", "low"));
        key(Qt::Key_Home, Qt::ControlModifier);
        key(Qt::Key_Down, Qt::ShiftModifier);
        key(Qt::Key_End, Qt::ShiftModifier);
        key(Qt::Key_Delete);
        key(Qt::Key_End, Qt::ControlModifier);
        key(Qt::Key_Delete);
        for (std::size_t led = 1; led <= 95; ++led) {
            EXPECT_EQ(level(led), led <= 30 || (led >= 85 && led <= 93) ? 1.0F : 0.0F) << led;
        }
    }

    void makeItLegal() {
        goTo("rules", Qt::ControlModifier);
        ASSERT_TRUE(QTest::qWaitFor([&] { return textOf("verdict").ends_with("fail"); }));
        inNextDialog([](QDialog& dialog) {
            goTo("smoothing");
            type("25");
            key(Qt::Key_Return);
            activate(dialog);
            key(Qt::Key_A, Qt::AltModifier);
            QTest::qWait(300); // A button shows itself pressed before it acts.
        });
        key(Qt::Key_F, controlShift);
        activate(*window);
        EXPECT_TRUE(QTest::qWaitFor([&] { return textOf("verdict").ends_with("pass"); }));
    }

    void scriptACar() {
        key(Qt::Key_F7);
        command("new sequence", "meeting");
        command("add oncoming");
        command("add function glare-free");
        ASSERT_NE(document().sequence(), nullptr);
        EXPECT_EQ(document().sequence()->users.size(), 1U);
        key(Qt::Key_Space);
        EXPECT_TRUE(QTest::qWaitFor([&] { return document().playhead() > 5 && level(58) > 0.5F; }, 60'000));
        key(Qt::Key_Space);
    }

    void compareAndDrive() {
        key(Qt::Key_F6);
        goTo("beams", Qt::ControlModifier);
        goTo("designA");
        type("o");
        EXPECT_EQ(document().project().comparison.beams.at(0).design, "optics");
        key(Qt::Key_F8);
        key(Qt::Key_Space);
        EXPECT_TRUE(find<Driving>().isRunning());
        key(Qt::Key_Space);
    }

    void exportAndSave() {
        key(Qt::Key_F7);
        acceptNext();
        answer("meeting.csv");
        key(Qt::Key_X, controlShift);
        activate(*window);
        EXPECT_THAT(valueOf(readFile(scratch / "meeting.csv")), HasSubstr("\n10.00,"));
        key(Qt::Key_F5);
        acceptNext();
        answer("lamp.pdf");
        key(Qt::Key_P, Qt::ControlModifier);
        activate(*window);
        EXPECT_THAT(valueOf(readFile(scratch / "lamp.pdf")), StartsWith("%PDF"));
        answer("lamp.beam");
        key(Qt::Key_S, Qt::ControlModifier);
        activate(*window);
    }
};

TEST_F(FirstHour, GoesFromAFolderToAReportAndComesBackToTheSameBeam) {
    ASSERT_NO_FATAL_FAILURE(importALamp());
    ASSERT_NO_FATAL_FAILURE(makeALowBeam());
    makeItLegal();
    scriptACar();
    compareAndDrive();
    exportAndSave();
    const DesignLevels low = document().levels();
    key(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_FALSE(window->isVisible());

    open(createWindowRenderer());
    acceptNext();
    window->start({});
    EXPECT_EQ(document().design().name, "optics");
    EXPECT_EQ(document().functionName(), "low");
    EXPECT_TRUE(document().levels() == low);
    EXPECT_EQ(document().project().sequences.at(document().focus().sequence).name, "meeting");
}

} // namespace
} // namespace beamwright::test
