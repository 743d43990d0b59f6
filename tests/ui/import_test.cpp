#include "core/lamp/beam.h"
#include "tests/support/lamps.h"
#include "tests/ui/window_fixture.h"
#include "ui/import/beam_preview.h"
#include "ui/import/draft_list.h"

#include <QDialog>
#include <QLineEdit>
#include <QTextEdit>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Importing : public WindowTest {
protected:
    [[nodiscard]] std::string notes() const { return find<QTextEdit>("notes").toPlainText().toStdString(); }

    [[nodiscard]] double previewed(const char* name, Direction direction) const {
        const auto& preview = dynamic_cast<BeamPreview&>(find<QWidget>(name));
        return intensityAt(preview.view().input().lighting.overAngles, direction).value;
    }

    void fill(const char* field, const QString& text) const {
        click(find<QLineEdit>(field), {8, 8});
        key(Qt::Key_A, Qt::ControlModifier);
        type(text);
        key(Qt::Key_Return);
    }

    /// On its name, or on its tick.
    void clickRow(int row, bool onTick = false) const {
        const auto& list = find<DraftList>();
        const QRect rect = list.visualItemRect(list.topLevelItem(row));
        click(*list.viewport(), {onTick ? 9 : list.columnWidth(0) + 9, rect.center().y()});
    }

    [[nodiscard]] const std::vector<Source>& sources() const {
        return document().design().lamps.left.modules.at(0).sources;
    }
    [[nodiscard]] Peak peak(std::size_t index) const { return peakOf(*sources().at(index).distribution); }
};

TEST_F(Importing, ThePreviewsFollowTheOverridesAndShowWhatIsImported) {
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(find<DraftList>().topLevelItem(0)->text(5).toStdString(),
                    HasSubstr("commas, decimal point"));
        EXPECT_NEAR(previewed("filePreview", at(2, -1)), 1000.0, 1e-2);
        pressButton(dialog, "Mirror left and right");
        fill("luxAt", "2");
        EXPECT_NEAR(previewed("filePreview", at(-2, -1)), 4000.0, 1e-2);
        clickRow(2);
        EXPECT_NEAR(previewed("filePreview", at(2, -1)), 4000.0, 1e-2);
        EXPECT_NEAR(previewed("sumPreview", at(0, -1)), 4000.0 + 8000.0 * std::exp(-2.0), 1e-2);
        fill("scale", "lots");
        EXPECT_THAT(notes(), HasSubstr("Expected a scale"));
        fill("scale", "0.5");
        pressButton(dialog, "Transpose H and V");
        pressButton(dialog, "Import");
    });
    drop(writeLamp());
    EXPECT_NEAR(peak(0).intensity.value, 2000.0, 1e-2);
    EXPECT_EQ(peak(0).direction, at(1, 2));
}

TEST_F(Importing, TheOrderOfTheSourcesIsChosenOrSetByHand) {
    inNextDialog([this](QDialog& dialog) {
        select("order", "As the LED matrix is read");
        activate(dialog);
        clickRow(0);
        pressButton(dialog, "Move Down");
        pressButton(dialog, "Import");
    });
    drop(writeLamp());
    EXPECT_THAT(namesOf(sources()), ElementsAre("led2.csv", "led3.csv", "led1.csv"));
}

TEST_F(Importing, ABadFileIsNamedAndHoldsTheImportUpUntilItIsLeftOut) {
    const Path folder = writeLamp();
    scratch.write("optics/led0.csv", "V\\H,0,1\n0,1,2\n1,1");
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(notes(), HasSubstr("led0.csv:3: expected 2 values"));
        pressButton(dialog, "Import");
        ASSERT_TRUE(dialog.isVisible());
        clickRow(0, true);
        pressButton(dialog, "Import");
    });
    drop(folder);
    EXPECT_THAT(namesOf(sources()), ElementsAre("led1.csv", "led2.csv", "led3.csv"));
}

TEST_F(Importing, EscapeImportsNothing) {
    inNextDialog([](QDialog&) { key(Qt::Key_Escape); });
    drop(writeLamp());
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Importing, TheAxisOfTypeCIsNamedAndCanBeOverruled) {
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(notes(), HasSubstr("straight ahead was taken to be gamma = 0"));
        select("axis", "C0 on the horizon");
        activate(dialog);
        pressButton(dialog, "Import");
    });
    drop(scratch.write("c.ies", "TILT=NONE\n1 -1 1 3 1 1 2 0 0 0 1 1 9\n0 10 20\n0\n900 500 0\n"));
    EXPECT_EQ(intensityAt(*sources().at(0).distribution, at(0, -80)).value, 500.0);
}

TEST_F(Importing, ARevisionKeepsTheLevelsAndIsOneUndoStep) {
    confirmImport();
    drop(writeLamp());
    drag(matrix(), cell(2), cell(2) + QPoint(0, 80));
    const Project before = document().project();
    const Path revision = writeLamp("revision", 1200);
    std::filesystem::remove(revision / "led3.csv");
    answer(revision.c_str());
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(notes(), HasSubstr("no file for source 3"));
        pressButton(dialog, "Keep sources that have no file");
        EXPECT_EQ(notes(), "");
        pressButton(dialog, "Import");
    });
    choose({"File", "Re-import Folder"});
    EXPECT_NEAR(peak(1).intensity.value, 1200.0, 1e-2);
    EXPECT_NEAR(peak(2).intensity.value, 1000.0, 1e-2);
    EXPECT_EQ(level(2), 0.5F);
    EXPECT_TRUE(document().project().sequences == before.sequences);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(document().project() == before);
}

TEST_F(Importing, AmbiguousLevelsAreSettledInADialog) {
    answer(scratch.write("levels.txt", "Source\tLevel\r\n70\t1\r\n").c_str());
    inNextDialog([this](QDialog& dialog) {
        EXPECT_THAT(notes(), HasSubstr("levels.txt:2: no level is above 1"));
        select("levelsIn", "Fractions");
        activate(dialog);
        pressButton(dialog, "Import");
    });
    choose({"File", "Import Levels"});
    EXPECT_EQ(level(70), 1.0F);
}

} // namespace
} // namespace beamwright::test
