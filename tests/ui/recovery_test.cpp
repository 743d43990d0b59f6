#include "core/project/project_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/window/qt_context.h"

#include <QStatusBar>
#include <QtTest/qtestsystem.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

class Recovery : public WindowTest {
protected:
    [[nodiscard]] bool isWorkKept() const {
        std::error_code changing;
        for (std::filesystem::recursive_directory_iterator entry(scratch / "data", changing);
             !changing && entry != end(entry); entry.increment(changing)) {
            if (entry->path().filename() == "whole.beam") {
                return true;
            }
        }
        return false;
    }

    void editUntilKept() {
        scroll(matrix(), cell(70), 1);
        ASSERT_TRUE(QTest::qWaitFor([&] { return isWorkKept(); }, 60'000));
    }

    /// The window goes without being closed, and a new one starts.
    void crashAndStart() {
        open(createWindowRenderer());
        window->start({});
        activate(*window);
    }

    void saveAs(const QString& name) {
        answer(name);
        key(Qt::Key_S, Qt::ControlModifier);
    }

    Path file = scratch / "work.beam";
};

TEST_F(Recovery, UnsavedWorkIsOfferedAfterACrashAndSavesToItsOwnFile) {
    saveAs("work");
    const FileStamp saved = stampOf(file);
    editUntilKept();
    dismiss("Recover");
    crashAndStart();
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("work.beam"));
    EXPECT_FLOAT_EQ(level(70), 1.0F / 63);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_EQ(stampOf(file), saved);
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FLOAT_EQ(levelsOf(valueOf(loadProject(file)).designs[0], 0).left[69], 1.0F / 63);
    EXPECT_TRUE(QTest::qWaitFor([&] { return !isWorkKept(); }, 60'000));
}

TEST_F(Recovery, WorkThatIsLeftForLaterStaysUntilItIsDiscarded) {
    editUntilKept();
    dismiss("Later");
    crashAndStart();
    EXPECT_EQ(level(70), 0.0F);
    dismiss("Discard");
    choose({"File", "Recover Unsaved Work"});
    EXPECT_FALSE(isWorkKept());
}

TEST_F(Recovery, TheWorkOfARunningWindowOrOfOneThatWasClosedIsNotOffered) {
    editUntilKept();
    choose({"File", "Recover Unsaved Work"});
    EXPECT_EQ(window->statusBar()->currentMessage(), "There is no unsaved work to recover.");
    dismiss("Discard");
    key(Qt::Key_Q, Qt::ControlModifier);
    crashAndStart();
    EXPECT_FALSE(isWorkKept());
}

TEST_F(Recovery, AnAutosaveThatFailsSaysSo) {
    scratch.write("data", "a file where the folder should be");
    scroll(matrix(), cell(70), 1);
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return window->statusBar()->currentMessage().startsWith("Autosave failed"); }, 60'000));
}

TEST_F(Recovery, AFileThatSomebodyElseChangedIsOverwrittenOnlyOnRequest) {
    saveAs("work");
    const FileStamp theirs = valueOf(saveProject({}, file));
    scroll(matrix(), cell(70), 1);
    dismiss("Cancel");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("work.beam has been changed by somebody else"));
    EXPECT_EQ(stampOf(file), theirs);
    EXPECT_TRUE(window->isWindowModified());

    dismiss("Overwrite");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(valueOf(loadProject(file)).designs.size(), 2U);

    valueOf(saveProject({}, file));
    dismiss("Save As");
    saveAs("mine");
    EXPECT_EQ(stampOf(file), theirs);
    EXPECT_EQ(valueOf(loadProject(scratch / "mine.beam")).designs.size(), 2U);
}

} // namespace
} // namespace beamwright::test
