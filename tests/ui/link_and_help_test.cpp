#include "core/link/link_request.h"
#include "core/sequence/sequencer.h"
#include "tests/ui/window_fixture.h"
#include "ui/link/link_dialog.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class LinkWindow : public WindowTest {
protected:
    [[nodiscard]] LinkDialog& dialog() const { return find<LinkDialog>(); }

    void openWith(const char* field, int port) {
        choose({"Lamp", "Live Link"});
        activate(dialog());
        find<QLineEdit>(field).setFocus();
        key(Qt::Key_A, Qt::ControlModifier);
        type(QString::number(port));
    }

    std::unique_ptr<UdpSocket> unit = valueOf(UdpSocket::bind({}));
};

TEST_F(LinkWindow, AControlUnitDrivesTheMatrixAndIsRecorded) {
    EXPECT_FALSE(dialog().listener().isListening());
    const float own = level(45);
    const Endpoint port = valueOf(UdpSocket::bind({}))->local();
    openWith("linkLocal", port.port);
    pressButton(dialog(), "Listen");
    pressButton(dialog(), "Record as a sequence");
    for (const std::size_t tick : {0U, 1U, 3U}) {
        valueOf(unit->send(
            writeJsonRequest(tick, uniformLevels(document().design(), tick == 3 ? 1.0F / 3.0F : 1.0F)), port));
        EXPECT_THAT(valueOf(unit->receive(30.0)).bytes, HasSubstr("\"probes\""));
    }
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
            return textOf("linkFigures").starts_with("3 ticks") && std::abs(level(45) - 1.0F / 3.0F) < 1e-6F;
        },
        30'000));
    EXPECT_THAT(textOf("linkSummary"), HasSubstr("1 lost"));
    scroll(matrix(), cell(45), 1);
    EXPECT_EQ(undoSteps(), 0);
    pressButton(dialog(), "Listen");
    EXPECT_EQ(level(45), own);
    EXPECT_EQ(document().project().sequences.back().name, "link");
    EXPECT_EQ(document().project().sequences.back().tickCount(), 4U);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(LinkWindow, APlayingSequenceIsSentTickByTick) {
    key(Qt::Key_F7);
    openWith("linkReceiver", unit->local().port);
    pressButton(dialog(), "Send the sequence while it plays");
    pressButton(dialog(), "Close");
    activate(*window);
    EXPECT_FALSE(unit->receive());
    key(Qt::Key_Space);
    for (std::size_t tick = 0; tick < 10; ++tick) {
        EXPECT_EQ(valueOf(readRequest(valueOf(unit->receive(30.0)).bytes, {95, 95})).tick, tick);
    }
}

TEST_F(LinkWindow, AtTwiceTheSpeedEveryOtherTickIsSent) {
    key(Qt::Key_F7);
    workbench->playback().setSpeed(2.0);
    const auto sequencer = valueOf(Sequencer::make(document().design(), *document().sequence()));
    std::vector<DesignLevels> expected;
    valueOf(sequencer.play([&](const Moment& moment) { expected.push_back(moment.levels); }));
    openWith("linkReceiver", unit->local().port);
    pressButton(dialog(), "Send the sequence while it plays");
    pressButton(dialog(), "Close");
    activate(*window);
    key(Qt::Key_Space);
    for (std::size_t tick = 0; tick < 10; ++tick) {
        EXPECT_EQ(valueOf(unit->receive(30.0)).bytes, writeJsonRequest(tick, expected.at(2 * tick)));
    }
    EXPECT_FALSE(expected.at(9) == expected.at(18));
}

TEST_F(LinkWindow, ACanLogBecomesASequence) {
    scratch.write("rig.dbc", "BO_ 1 m: 1 a\n SG_ left_45 : 0|8@1+ (1,0) [0|63] \"\" b\n");
    answer(scratch.write("rig.asc", "0 1 1 Rx d 1 3F\n2 1 1 Rx d 1 00\n").c_str());
    dismiss();
    choose({"Sequence", "Import CAN Log"});
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("levels for 1 of the 190 sources"));
    ASSERT_NE(document().sequence(), nullptr);
    EXPECT_EQ(document().sequence()->duration, 2.0);
}

using Help = WindowTest;

TEST_F(Help, ThePaletteRunsACommandByItsWords) {
    answer("colour drive false");
    key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(document().project().drive.falseColour);
}

TEST_F(Help, ThePaletteDoesNotTakeUndoForTheCommandThatItWouldUndo) {
    for (const char* name : {"one", "two"}) {
        answer("new function");
        answer(name);
        key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        activate(*window);
    }
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Help, LettersInAnOpenMenuChooseFromItThoughViewsUseThemToo) {
    answer("mine");
    key(Qt::Key_L, Qt::AltModifier);
    key(Qt::Key_F);
    key(Qt::Key_N);
    EXPECT_EQ(document().functionName(), "mine");
    EXPECT_EQ(document().focus().design, 0U);
}

TEST_F(Help, TheStartPageOpensARecentProjectOrAnExample) {
    const auto startWith = [&](const QString& title) {
        inNextDialog([title](QDialog& page) {
            const QList<QPushButton*> choices = page.findChildren<QPushButton*>("startChoice");
            const auto choice = std::ranges::find(choices, title, &QWidget::accessibleName);
            ASSERT_NE(choice, choices.end());
            click(**choice, {20, 20});
        });
        choose({"File", "Start Page"});
    };
    answer("kept.beam");
    key(Qt::Key_S, Qt::ControlModifier);
    startWith("hd25k");
    EXPECT_EQ(document().design().name, "hd25k");
    startWith("kept.beam");
    EXPECT_TRUE(document().path().endsWith("kept.beam"));
}

TEST_F(Help, TheSearchMarksTheWholeWordAndArrowsGoThroughItsPages) {
    key(Qt::Key_F1);
    auto& manual = find<QDialog>("manual");
    const QTextBrowser& page = *manual.findChild<QTextBrowser*>();
    activate(manual);
    type("smoothing");
    for (const auto& [name, next] :
         {std::pair("tutorial.md", Qt::Key_Down), {"rules.md", Qt::Key_Up}, {"tutorial.md", Qt::Key_Up}}) {
        EXPECT_EQ(page.source().fileName().toStdString(), name);
        EXPECT_EQ(page.textCursor().selectedText().toLower().toStdString(), "smoothing");
        key(next);
    }
}

TEST_F(Help, F1OpensTheManualAndItsSearchFindsAPage) {
    key(Qt::Key_F1);
    auto& manual = find<QDialog>("manual");
    const QTextBrowser& page = *manual.findChild<QTextBrowser*>();
    EXPECT_THAT(page.toPlainText().toStdString(), HasSubstr("A desktop workbench for headlamp engineers"));
    EXPECT_GT(page.document()
                  ->resource(QTextDocument::ImageResource, QUrl("fitted:docs/window.png"))
                  .value<QImage>()
                  .width(),
              300);
    activate(manual);
    key(Qt::Key_F, Qt::ControlModifier);
    type("opentrack");
    EXPECT_EQ(page.source().fileName(), "night-vision.md");
}

} // namespace
} // namespace beamwright::test
