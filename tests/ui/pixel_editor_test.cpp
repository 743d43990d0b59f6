#include "core/formats/png_file.h"
#include "tests/support/lamps.h"
#include "tests/support/pixels.h"
#include "tests/support/sequences.h"
#include "tests/ui/window_fixture.h"
#include "ui/matrix/led_matrix.h"
#include "ui/pixels/pixel_canvas.h"

#include <QDialog>
#include <QLabel>
#include <QTest>
#include <QToolButton>
#include <gmock/gmock.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

/// On the function `high` of `evenPixelDesign`.
class PixelEditing : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        document().reset({.designs = {evenPixelDesign()}, .sequences = {sequenceWith(1.0)}}, {});
        document().setFocus({.function = 1});
        settle();
    }

    [[nodiscard]] PixelCanvas& canvas() const { return find<PixelCanvas>(); }
    [[nodiscard]] QPoint on(double h, double v) const { return canvas().view().pointOf(at(h, v)).toPoint(); }
    [[nodiscard]] float levelOn(double h, double v, Side side = Side::Left) const {
        return document().levels()[side][evenPixelAt(h, v)];
    }
    [[nodiscard]] auto countAt(float level) const {
        return std::ranges::count(document().levels().left.values(), level);
    }

    void take(const char* tool) const {
        auto& button = find<QToolButton>(tool);
        click(button, button.rect().center());
    }
};

TEST_F(PixelEditing, ABrushStrokePaintsBothLampsShowsAndIsOneStep) {
    const QPoint middle = on(0.1, 0.6);
    EXPECT_EQ(onScreen(canvas()).pixelColor(middle), QColor(Qt::white));
    take("brushTool");
    drag(canvas(), on(-1.9, 0.6), on(1.9, 0.6));
    moveTo(canvas(), on(4, -2));
    settle();
    EXPECT_EQ(levelOn(0.1, 0.6), 0.0F);
    EXPECT_EQ(levelOn(0.1, 0.6, Side::Right), 0.0F);
    EXPECT_EQ(levelOn(0.1, 1.2), 1.0F);
    EXPECT_EQ(onScreen(canvas()).pixelColor(middle), QColor(Qt::black));
    EXPECT_LT(measure(workbench->lighting(), at(0.1, 0.6)), 200);
    EXPECT_EQ(undoSteps(), 1);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(countAt(1.0F), 801);
}

TEST_F(PixelEditing, RectanglePolygonAndGradientPaintWhatWasDrawn) {
    enter("paintLevel", "40");
    take("rectangleTool");
    press(canvas(), on(-0.9, 0.1));
    moveTo(canvas(), on(3, 1.8));
    moveTo(canvas(), on(0.9, 0.9));
    release(canvas(), on(0.9, 0.9));
    EXPECT_EQ(countAt(0.4F), 8 * 4);

    key(Qt::Key_P);
    for (const QPoint corner : {on(-4, -1), on(-2, -1), on(4, 1), on(-2, -2), on(-4, -2)}) {
        click(canvas(), corner);
        if (corner == on(4, 1)) {
            key(Qt::Key_Backspace);
        }
    }
    key(Qt::Key_Return);
    EXPECT_EQ(countAt(0.4F), 2 * 8 * 4);

    key(Qt::Key_S);
    drag(canvas(), on(2.1, -1.1), on(3.9, -1.9));
    EXPECT_EQ(workbench->attention().selection().size(), 2U * 8 * 4);
    key(Qt::Key_G);
    drag(canvas(), on(2, -1.5), on(4, -1.5));
    EXPECT_NEAR(levelOn(3.1, -1.4), 0.4 + 0.6 * 1.125 / 2, 0.02);
    EXPECT_EQ(levelOn(2.1, -0.5), 1.0F);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(PixelEditing, AnUnfinishedPolygonDoesNotFollowIntoAnotherFunction) {
    enter("paintLevel", "40");
    take("polygonTool");
    for (const QPoint corner : {on(-4, -1), on(-2, -1), on(-2, -2)}) {
        click(canvas(), corner);
    }
    document().setFocus({.function = 0});
    key(Qt::Key_Return);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(PixelEditing, ADoubleClickZoomsToCellsThatAreSliders) {
    EXPECT_FALSE(canvas().view().showsCells());
    doubleClick(canvas(), on(1.1, -0.4));
    ASSERT_TRUE(canvas().view().showsCells());
    const QPoint start = on(1.125, -0.375);
    drag(canvas(), start, start + QPoint(0, static_cast<int>(LedMatrix::dragLength / 4)));
    EXPECT_FLOAT_EQ(levelOn(1.1, -0.4), 0.75F);
    key(Qt::Key_Right);
    type("20");
    key(Qt::Key_Return);
    EXPECT_FLOAT_EQ(levelOn(1.4, -0.4), 0.2F);
    key(Qt::Key_Delete);
    EXPECT_EQ(levelOn(1.4, -0.4, Side::Right), 0.0F);
    EXPECT_EQ(countAt(1.0F), 799);
    moveTo(canvas(), start);
    EXPECT_THAT(textOf("pixelHint"), HasSubstr("Column 25, row 10: 74.9 %"));
    key(Qt::Key_Home);
    EXPECT_FALSE(canvas().view().showsCells());
    scroll(canvas(), on(0, 0), 8);
    EXPECT_TRUE(canvas().view().showsCells());
}

TEST_F(PixelEditing, ThePanelShowsTheSegmentsOrThePixels) {
    EXPECT_FALSE(matrix().isVisible());
    select("sheet", "LEDs");
    EXPECT_FALSE(canvas().isVisible());
    click(matrix(), cell(1));
    key(Qt::Key_Delete);
    EXPECT_EQ(level(1), 0.0F);
    EXPECT_EQ(countAt(1.0F), 800);
    select("sheet", "pixels, 40 × 20");
    EXPECT_TRUE(canvas().isVisible());
}

TEST_F(PixelEditing, AMaskIsAppliedAndExported) {
    scratch.write("half.png", valueOf(encodePng({2, 1}, 8, std::array<std::uint16_t, 2>{51, 255})));
    answer(QString::fromStdString(scratch / "half.png"));
    dismiss("Replace");
    choose({"Lamp", "Pixels", "Apply a Mask"});
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("stretched over the module's 40 × 20"));
    EXPECT_EQ(countAt(0.2F), 400);
    answer(QString::fromStdString(scratch / "out.png"));
    choose({"Lamp", "Pixels", "Export as a Mask"});
    const QImage image(QString::fromStdString(scratch / "out.png"));
    EXPECT_EQ(image.size(), QSize(40, 20));
    EXPECT_EQ(qGray(image.pixel(19, 3)), 51);
    EXPECT_EQ(qGray(image.pixel(20, 3)), 255);
}

TEST_F(PixelEditing, ASymbolIsPreviewedAndOnlyKeptWhenAccepted) {
    inNextDialog([&](QDialog& dialog) {
        EXPECT_LT(countAt(1.0F), 801);
        enter("ahead", "3");
        EXPECT_THAT(textOf("note"), HasSubstr("outside the pixels' field of view"));
        pressButton(dialog, "Cancel");
    });
    choose({"Lamp", "Pixels", "Symbol on the Road"});
    EXPECT_EQ(countAt(1.0F), 801);
    answer("");
    choose({"Lamp", "Pixels", "Symbol on the Road"});
    // Between the lines at 18 m, as each lamp sees it.
    EXPECT_EQ(levelOn(2.2, -2.1), 0.0F);
    EXPECT_EQ(levelOn(-2.2, -2.1, Side::Right), 0.0F);
    EXPECT_EQ(levelOn(-2.2, -2.1), 1.0F);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(PixelEditing, AnImportedBeamBecomesAModuleWhoseOpticsStayEditable) {
    const Path file = scratch.write(
        "on.csv", gridText({Axis::even(-6, 0.5, 25), Axis::even(-3, 0.5, 13)}, spot(9000, 0, 0, 2, 1)));
    answer(QString::fromStdString(file));
    confirmImport();
    inNextDialog([&](QDialog& dialog) {
        enter("right", "7");
        EXPECT_THAT(textOf("note"), HasSubstr("covers only H -6 to 6"));
        enter("right", "4");
        pressButton(dialog, "OK");
    });
    choose({"Lamp", "Pixels", "Add Pixel Module"});
    const auto optics = [&] { return valueOf(pixelRunOf(document().design().lamps.right, 2)).optics(); };
    EXPECT_EQ(optics().raster, (Raster{320, 80, {{-4.5, 4}, {-2, 2}}}));
    EXPECT_EQ(workbench->attention().module(), 2U);

    inNextDialog([&](QDialog& dialog) {
        enter("columns", "64");
        pressButton(dialog, "OK");
    });
    choose({"Lamp", "Pixels", "Pixel Optics"});
    EXPECT_EQ(document().levels().left.size(), 801U + 64 * 80);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(optics().raster.columns, 320U);
}

TEST_F(PixelEditing, InASequenceAShapeIsRecordedAsOneTrackAndAGradientIsRefused) {
    key(Qt::Key_F7);
    ASSERT_TRUE(QTest::qWaitFor([&] { return document().moment().has_value(); }));
    key(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
    enter("paintLevel", "100");
    take("rectangleTool");
    press(canvas(), on(-0.9, 0.1));
    for (const QPoint corner : {on(0.1, 0.4), on(3, 1.8), on(0.9, 0.9)}) {
        moveTo(canvas(), corner);
    }
    release(canvas(), on(0.9, 0.9));
    ASSERT_EQ(document().sequence()->levelTracks.size(), 1U);
    EXPECT_EQ(document().sequence()->levelTracks[0].sources.size(), 2U * 8 * 4);
    take("gradientTool");
    enter("endLevel", "0");
    press(canvas(), on(-4.5, -1));
    moveTo(canvas(), on(4.5, 1));
    release(canvas(), on(4.5, 1));
    EXPECT_EQ(document().sequence()->levelTracks.size(), 1U);
}

} // namespace
} // namespace beamwright::test
