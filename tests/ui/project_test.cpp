#include "core/formats/photometry_formats.h"
#include "core/project/project_file.h"
#include "tests/support/lamps.h"
#include "tests/ui/window_fixture.h"
#include "ui/window/qt_context.h"

#include <QTreeWidget>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Projects : public WindowTest {
protected:
    [[nodiscard]] std::vector<std::string> designs() const { return namesOf(document().project().designs); }
};

TEST_F(Projects, ADroppedFolderBecomesADesignWithItsMatrixInOneStep) {
    confirmImport();
    drop(writeLamp());
    ASSERT_THAT(designs(), ElementsAre("hd84", "hd84-wide", "optics"));
    EXPECT_GT(cell(1).x(), cell(3).x()); // LED 1 shines furthest right.
    EXPECT_EQ(level(2), 1.0F);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Projects, DimmingAnImportedLampGivesItAFunction) {
    answer(writeLamp().c_str());
    confirmImport();
    choose({"File", "Import Folder"});
    drag(matrix(), cell(2), cell(2) + QPoint(0, 40));
    EXPECT_THAT(namesOf(document().design().functions), ElementsAre("custom"));
    EXPECT_FLOAT_EQ(level(2), 0.75F);
    key(Qt::Key_Z, Qt::ControlModifier);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(designs(), ElementsAre("hd84", "hd84-wide"));
}

TEST_F(Projects, ADamagedProjectIsNamedAndTheOpenOneStays) {
    dismiss();
    drop(scratch.write("broken.beam", "PK"));
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("broken.beam: expected a ZIP archive"));
    EXPECT_THAT(designs(), ElementsAre("hd84", "hd84-wide"));
}

TEST_F(Projects, UnsavedWorkIsNotLostWithoutAQuestion) {
    scroll(matrix(), cell(70), 1);
    dismiss("Cancel");
    key(Qt::Key_N, Qt::ControlModifier);
    dismiss("Cancel");
    key(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_TRUE(window->isVisible());
    EXPECT_EQ(undoSteps(), 1);

    dismiss("Save");
    answer("kept");
    key(Qt::Key_N, Qt::ControlModifier);
    EXPECT_TRUE(designs().empty());
    choose({"File", "Open Recent", QString("1  ") + (scratch / "kept.beam").c_str()});
    EXPECT_FLOAT_EQ(level(70), 1.0F / 63);
}

TEST_F(Projects, DesignsFunctionsAndModulesAreAddedRenamedAndDeletedWithUndo) {
    const Project start = document().project();
    answer("B");
    choose({"Lamp", "Design", "Duplicate Design"});
    answer("fog");
    choose({"Lamp", "Function", "New Function, All Off"});
    answer("low");
    answer("mist");
    choose({"Lamp", "Function", "Rename Function"});
    EXPECT_EQ(document().functionName(), "mist");
    key(Qt::Key_A, Qt::ControlModifier);
    choose({"Lamp", "Module", "Delete Module"});
    EXPECT_EQ(sourceCount(document().design().lamps.right), 11U);
    answer((writeLamp() / "led1.csv").c_str());
    confirmImport();
    choose({"Lamp", "Module", "Add Module from Files"});
    EXPECT_EQ(document().levels().left.size(), 12U);
    for (int i = 0; i < 3; ++i) {
        choose({"Lamp", "Design", "Delete Design"});
    }
    EXPECT_TRUE(designs().empty());
    while (undoSteps() > 0) {
        key(Qt::Key_Z, Qt::ControlModifier);
    }
    EXPECT_TRUE(document().project() == start);
}

TEST_F(Projects, UndoReturnsToTheFunctionThatWasEdited) {
    scroll(matrix(), cell(70), 1);
    const auto& tree = *find<QWidget>("project").findChild<QTreeWidget*>();
    click(*tree.viewport(), tree.visualItemRect(tree.findItems("town", Qt::MatchRecursive).front()).center());
    EXPECT_EQ(document().functionName(), "town");
    key(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(document().design().name + " " + document().functionName(), "hd84-wide town");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().design().name + " " + document().functionName(), "hd84 low");
}

TEST_F(Projects, TheBeamAndItsLevelsAreExportedAndTheLevelsComeBack) {
    confirmImport();
    drop(writeLamp());
    key(Qt::Key_1, Qt::ControlModifier);
    drag(matrix(), cell(2), cell(2) + QPoint(0, 80));
    answer("beam.ies");
    key(Qt::Key_E, Qt::ControlModifier);
    const Distribution exported = valueOf(readPhotometry(scratch / "beam.ies")).at(0).distribution;
    EXPECT_NEAR(intensityAt(exported, at(0, -1)).value, 500.0 + 2000.0 * std::exp(-2.0), 1e-3);

    answer("levels");
    choose({"File", "Export Levels"});
    key(Qt::Key_Z, Qt::ControlModifier);
    answer("levels.csv");
    choose({"File", "Import Levels"});
    EXPECT_EQ(level(2), 0.5F);
}

TEST_F(Projects, APanelCanBeMaximisedAndTheLayoutIsRememberedAndReset) {
    const QSize usual = view("bird").size();
    click(view("bird"), {100, 100});
    key(Qt::Key_F11);
    EXPECT_GT(view("bird").width(), 2 * usual.width());
    EXPECT_FALSE(view("driver").isVisible());
    key(Qt::Key_F11);
    EXPECT_EQ(view("bird").size(), usual);

    choose({"View", "Panels", "Driver view"});
    key(Qt::Key_Q, Qt::ControlModifier);
    open(createWindowRenderer());
    EXPECT_FALSE(view("driver").isVisible());
    choose({"View", "Reset the Layout"});
    EXPECT_TRUE(view("driver").isVisible());
    EXPECT_NEAR(view("bird").width(), usual.width(), 3);
}

} // namespace
} // namespace beamwright::test
