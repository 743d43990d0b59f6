#include "tests/support/lamps.h"
#include "tests/ui/window_fixture.h"
#include "ui/compare/compare_widget.h"

#include <QTreeWidget>
#include <QtTest/qtestkeyboard.h>

namespace beamwright::test {
namespace {

using ::testing::SizeIs;

class Comparing : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        key(Qt::Key_F6);
        ASSERT_TRUE(picture().isVisible());
    }

    [[nodiscard]] CompareWidget& picture() const { return find<CompareWidget>(); }

    [[nodiscard]] const std::vector<ComparisonFigure::Pane>& panes() const {
        return picture().figure().panes();
    }

    [[nodiscard]] QPoint middleOf(std::size_t pane) const { return panes().at(pane).rect.center(); }

    /// Rows are figures and columns are: name, unit, the beams, their differences.
    [[nodiscard]] double figureAt(int row, int column) const {
        return find<QTreeWidget>("metrics").topLevelItem(row)->text(column).remove(',').toDouble();
    }
};

TEST_F(Comparing, HoldsTwoToFourBeamsWithUndo) {
    EXPECT_THAT(panes(), SizeIs(2));
    EXPECT_FALSE(find<QWidget>("removeA").isEnabled());
    click(find<QWidget>("addBeam"), {9, 9});
    click(find<QWidget>("addBeam"), {9, 9});
    EXPECT_THAT(panes(), SizeIs(4));
    EXPECT_FALSE(find<QWidget>("addBeam").isEnabled());
    click(find<QWidget>("removeB"), {9, 9});
    EXPECT_THAT(panes(), SizeIs(3));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(panes(), SizeIs(4));
}

TEST_F(Comparing, ZoomPanAndProbesHoldForEveryPaneInEveryView) {
    for (const char* name : {"Candela plot", "Measuring wall", "Bird view", "Driver view"}) {
        SCOPED_TRACE(name);
        select("compareView", name);
        const Area before = panes()[0].figure->mapping().area;
        scroll(picture(), middleOf(1), 2);
        drag(picture(), middleOf(1), middleOf(1) + QPoint(30, 10));
        EXPECT_LT(panes()[0].figure->mapping().area.width(), before.width());
        EXPECT_EQ(panes()[0].figure->mapping().area, panes()[1].figure->mapping().area);
    }
    select("compareView", "Candela plot");
    const QImage first = onScreen(picture()).copy(panes()[0].rect);
    const std::size_t probes = document().project().probes.size();
    doubleClick(picture(), middleOf(1));
    moveTo(*window, {5, 5});
    EXPECT_THAT(document().project().probes, SizeIs(probes + 1));
    EXPECT_NE(onScreen(picture()).copy(panes()[0].rect), first);
}

TEST_F(Comparing, AFileIsDrawnOnTheSameScaleAndItsFiguresAreSubtracted) {
    for (const auto& [name, text] : {std::pair("flat.csv", "cd,-40,40\n-20,500,500\n20,500,500\n"),
                                     {"hot.csv", "cd,-40,30,40\n-20,500,500,900000\n20,500,500,500\n"}}) {
        answer(QString::fromStdString(scratch.write(name, text).string()));
        confirmImport();
        choose({"Analyse", "Compare", "Add a File"});
    }
    ASSERT_THAT(panes(), SizeIs(4));
    const QImage shown = onScreen(picture());
    const auto colourOf = [&](std::size_t pane) {
        const auto& [figure, rect, beam] = panes()[pane];
        return shown.pixel(rect.topLeft() + figure->mapping().toPixels({-13.3, 7.3}).toPoint());
    };
    EXPECT_EQ(colourOf(2), colourOf(3));
    EXPECT_NE(colourOf(2), colourOf(0));
    EXPECT_NEAR(figureAt(0, 7), figureAt(0, 4) - figureAt(0, 2), 0.11);
}

TEST_F(Comparing, AFileTakesThePlaceOfALoneBeamsDouble) {
    document().reset({.designs = {designWith({uniform(100)})}}, {});
    key(Qt::Key_F6);
    answer(QString::fromStdString(scratch.write("flat.csv", "cd,-9,9\n-5,300,300\n5,300,300\n").string()));
    confirmImport();
    choose({"Analyse", "Compare", "Add a File"});
    EXPECT_THAT(document().project().comparison.beams,
                ::testing::ElementsAre(BeamChoice{"design"}, BeamChoice{"flat"}));
}

TEST_F(Comparing, FlipsWhileAKeyIsHeld) {
    select("compareMode", "Flip");
    activate(*window);
    EXPECT_EQ(panes().at(0).beam, 0U);
    QTest::keyPress(window->windowHandle(), Qt::Key_Space);
    settle();
    EXPECT_EQ(panes().at(0).beam, 1U);
    QTest::keyRelease(window->windowHandle(), Qt::Key_Space);
    settle();
    EXPECT_EQ(panes().at(0).beam, 0U);
}

TEST_F(Comparing, TheWipeIsDraggedAndTheCutsAreClickedIntoPlace) {
    select("compareMode", "Wipe");
    const QPoint handle(static_cast<int>(valueOf(picture().figure().wipeEdge())), picture().height() / 2);
    drag(picture(), handle, handle + QPoint(120, 0));
    EXPECT_NEAR(valueOf(picture().figure().wipeEdge()), handle.x() + 120, 1.0);

    select("compareMode", "Cuts");
    click(picture(), panes().at(0).figure->mapping().toPixels({6.0, -2.0}).toPoint());
    EXPECT_NEAR(document().project().views.cuts.h.value, 6.0, 0.1);
    EXPECT_NEAR(document().project().views.cuts.v.value, -2.0, 0.1);
}

TEST_F(Comparing, TakesAMomentOfASequence) {
    select("designB", "hd84");
    EXPECT_EQ(figureAt(0, 4), 0.0);
    select("levelsB", "▸ " + QString::fromStdString(document().project().sequences[0].name));
    activate(*window);
    enter("timeB", "2");
    EXPECT_EQ(document().project().comparison.beams.at(1).time, 2.0);
    EXPECT_GT(figureAt(0, 4), 0.0);
}

} // namespace
} // namespace beamwright::test
