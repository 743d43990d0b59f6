#include "core/project/project_file.h"
#include "tests/ui/sequence_fixture.h"
#include "ui/panels/wiring_editor.h"
#include "ui/panels/wiring_model.h"

#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QStatusBar>
#include <QTableView>
#include <QTextEdit>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class SequenceFiles : public SequenceWindow {
protected:
    void exportList(const QString& name) {
        inNextDialog([](QDialog& /*dialog*/) { key(Qt::Key_Return); });
        answer(name);
        choose({"Sequence", "Export Intensity List"});
    }

    void writeScript(const QString& source) const {
        click(find<QPlainTextEdit>("code"), {80, 20});
        key(Qt::Key_A, Qt::ControlModifier);
        type(source);
        finish();
    }
};

TEST_F(SequenceFiles, TrafficIsImportedExportedAndReplayed) {
    scratch.write("drive.csv", "time_s,id,kind,x_m,y_m\n0,1,oncoming,100,3.5\n1,1,oncoming,50,3.5\n");
    answer("drive.csv");
    choose({"Sequence", "Import Traffic"});
    enter("playheadTime", "0.5");
    const Moment played = moment();
    EXPECT_EQ(played.situation.users.at(0).position, glm::dvec3(75, 3.5, 0));
    exportList("list.csv");
    EXPECT_EQ(plainCells(scratch / "list.csv", ',').size(), 52U);
    EXPECT_THAT(window->statusBar()->currentMessage().toStdString(), HasSubstr("Wrote 51 ticks"));

    answer("list.csv");
    choose({"Sequence", "Import Intensity List"});
    enter("playheadTime", "0.5");
    EXPECT_EQ(sequence().name, "list");
    EXPECT_TRUE(moment().levels == played.levels);
    answer("kept.beam");
    key(Qt::Key_S, Qt::ControlModifier);
    const Project saved = valueOf(loadProject(scratch / "kept.beam"));
    EXPECT_TRUE(saved.sequences.at(7) == document().project().sequences.at(7));
    EXPECT_EQ(saved.sequences.at(8).cues.at(0).recording->levels, sequence().cues.at(0).recording->levels);
}

TEST_F(SequenceFiles, ABadTrafficRowIsNamedAndChangesNothing) {
    scratch.write("drive.csv", "time_s,id,kind,x_m,y_m\n0,1,oncoming,100,3.5\n1,1,lorry,50,3.5\n");
    answer("drive.csv");
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(find<QTextEdit>("notes").toPlainText().toStdString(),
                    HasSubstr("drive.csv:3: expected oncoming"));
        pressButton(dialog, "Cancel");
    });
    choose({"Sequence", "Import Traffic"});
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(SequenceFiles, TheExportDialogShowsTheBusLoadAndWritesLogAndDbc) {
    newSequence("short");
    enter("duration", "0.1");
    inNextDialog([](QDialog& dialog) {
        type("CAN");
        // 95 codes of 6 bits a lamp are 9 frames of 135 bits and one of 95, in 20 ms of 500 kbit/s.
        EXPECT_THAT(dialog.findChild<QLabel*>("busLoad")->text().toStdString(), HasSubstr("26.2 %"));
        key(Qt::Key_Return);
    });
    answer("log");
    choose({"Sequence", "Export Intensity List"});
    EXPECT_THAT(contentOf(scratch / "log.asc"), HasSubstr("0.100000 1  113"));
    EXPECT_THAT(contentOf(scratch / "log.dbc"), HasSubstr("SG_ right_95"));

    scratch.write("body.dbc", "mine");
    inNextDialog([](QDialog& /*dialog*/) {
        type("CAN");
        key(Qt::Key_Return);
    });
    answer("body");
    dismiss("No");
    choose({"Sequence", "Export Intensity List"});
    EXPECT_EQ(contentOf(scratch / "body.dbc"), "mine");
}

TEST_F(SequenceFiles, AnEndlessScriptIsNamedWhileTheWindowGoesOn) {
    newSequence("scripted");
    enter("duration", "1");
    choose({"Sequence", "Add", "Script", "New Script"});
    writeScript("function step() while true do end end");
    EXPECT_THAT(textOf("scriptVerdict"), HasSubstr("Line 1: at 0.00 s: the script took more than"));
    EXPECT_THAT(textOf("runFigures"), HasSubstr("The sequence stops"));
    writeScript("function step(t, v, o, l) l.left[3] = 60 return l end");
    EXPECT_THAT(textOf("scriptVerdict"), HasSubstr("runs without error"));
    EXPECT_FLOAT_EQ(level(3), 38.0F / 63.0F);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(sequence().scripts.at(0).source, ::testing::Not(HasSubstr("60")));
}

TEST_F(SequenceFiles, WiringIsEditedInItsTableAndAPowerLimitDimsTheLamp) {
    key(Qt::Key_F5);
    choose({"Lamp", "Wiring and Power"});
    auto& table = find<QTableView>("wiringTable");
    const auto edit = [&](int column, const QString& text) {
        click(*table.viewport(), table.visualRect(table.model()->index(1, column)).center());
        type(text);
        key(Qt::Key_Return);
    };
    edit(WiringModel::Curve, "gamma 2");
    EXPECT_EQ(sourceAt(document().design().lamps.left, 1).wiring.duty.gamma, 2.0);
    edit(WiringModel::Curve, "steep");
    EXPECT_THAT(textOf("wiringRefusal"), HasSubstr("Not taken"));
    EXPECT_EQ(undoSteps(), 1);

    const QImage before = onScreen(view("candela"));
    enter("leftPowerLimit", "5");
    EXPECT_NE(onScreen(view("candela")), before);
    EXPECT_THAT(powerText(document(), Side::Left).toStdString(),
                ::testing::MatchesRegex("(4\\.[0-9]|5\\.0) W \\(limited\\)"));

    scratch.write("wiring.csv", "lamp,source,channel\nright,1,500\n");
    answer("wiring.csv");
    choose({"Lamp", "Import Wiring"});
    EXPECT_EQ(sourceAt(document().design().lamps.right, 0).wiring.channel, 500);
}

} // namespace
} // namespace beamwright::test
