#include "tests/support/lamps.h"
#include "tests/support/shader_agreement.h"
#include "tests/ui/window_fixture.h"
#include "ui/window/qt_context.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QTreeWidget>
#include <QtTest/qtestsystem.h>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;
using Views = WindowTest;

int accentPixels(const QImage& image) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            count += qBlue(pixel) > 180 && qGreen(pixel) > 140 && qRed(pixel) < 110 ? 1 : 0;
        }
    }
    return count;
}

class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int count = 0;
};

TEST_F(Views, TheShadersAgreeWithTheCpuOnADisplayToo) {
    const Renderer renderer = valueOf(createWindowRenderer());
    expectShadersToAgree(renderer, workbench->lighting());
    const Design design = awkwardDesign();
    expectShadersToAgree(renderer, lightUp(design, levelsOf(design, 0), LampChoice::Both));
}

TEST_F(Views, AnIdleWindowDrawsNothing) {
    drag(matrix(), cell(45), cell(45) - QPoint(0, 40));
    while (view("driver").figure().refine()) {
    }
    view("driver").repaint();
    PaintCounter paints;
    qApp->installEventFilter(&paints);
    QTest::qWait(1000);
    EXPECT_EQ(paints.count, 0);
    moveTo(matrix(), cell(20));
    EXPECT_GT(paints.count, 0);
}

TEST_F(Views, HoveringACellOutlinesItsLightInEveryView) {
    for (const char* name : {"candela", "wall", "bird", "driver", "sphere"}) {
        find<QWidget>(name).raise();
        moveTo(matrix(), {2, 2});
        const int before = accentPixels(onScreen(view(name)));
        for (const std::size_t led : {88, 94}) { // One lands on the road, one passes over it.
            moveTo(matrix(), cell(led));
            EXPECT_GT(accentPixels(onScreen(view(name))), before + 30) << name << " " << led;
        }
    }
}

TEST_F(Views, AClickListsAndSelectsTheLedsThatLightTheSpot) {
    key(Qt::Key_1, Qt::ControlModifier);
    const auto& list = *find<QWidget>("spot").findChild<QTreeWidget*>();
    // Each of these is where LED 47, at H 4.05, is the main light.
    const std::vector<std::pair<const char*, Spot>> spots{{"candela", at(4.05, -0.25)},
                                                          {"wall", Sensor{{10, -0.008, 0.606}}},
                                                          {"bird", Sensor{{90, -5.67, 0}}},
                                                          {"driver", Sensor{{90, -5.67, 0}}}};
    choose({"View", "Bird view", "Zoom Out"});
    document().editLevels("Brighten", {}, [](DesignLevels& levels) { levels.left.set(46, 1.0F); });
    for (const auto& [name, spot] : spots) {
        workbench->attention().select({});
        click(view(name), pixelOf(name, spot));
        ASSERT_GT(list.topLevelItemCount(), 0) << name;
        EXPECT_EQ(list.topLevelItem(0)->text(0).trimmed().toStdString(), "L 47") << name;
        EXPECT_THAT(workbench->attention().selection(), ::testing::Contains(SourceId{Side::Left, 46})) << name;
    }
}

TEST_F(Views, ThePointerReadsTheLawOfDistanceOnAKnownLamp) {
    document().reset({.designs = {designWith({uniform(10000)})}}, {});
    key(Qt::Key_1, Qt::ControlModifier);
    moveTo(view("candela"), pixelOf("candela", at(20, -10)));
    EXPECT_THAT(find<QLabel>("pointerReadout").text().toStdString(), HasSubstr("10,000 cd"));
    moveTo(view("wall"), pixelOf("wall", Sensor{{10, 0.7, 0.65}}));
    EXPECT_THAT(find<QLabel>("pointerReadout").text().toStdString(),
                ::testing::ContainsRegex(" 100(.0)? lx facing"));
    // 160 deg across, times twice the sine of 80 deg.
    EXPECT_THAT(find<QLabel>("beamFigures").text().toStdString(), HasSubstr("flux 55,002 lm"));
}

TEST_F(Views, ADoubleClickPinsAProbeThatCanBeDeletedAndBroughtBack) {
    doubleClick(view("bird"), pixelOf("bird", Sensor{{30, 2, 0}}));
    ASSERT_EQ(document().project().probes.size(), 4U);
    EXPECT_NEAR(std::get<Sensor>(document().project().probes[3].spot).position.x, 30.0, 0.3);
    const auto& list = *find<QWidget>("probes").findChild<QTreeWidget*>();
    click(*list.viewport(), list.visualItemRect(list.topLevelItem(3)).center());
    key(Qt::Key_Delete);
    EXPECT_EQ(document().project().probes.size(), 3U);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().project().probes.size(), 4U);
}

TEST_F(Views, ZoomPanAndFitWorkAlikeInEveryView) {
    for (const char* name : {"candela", "wall", "bird", "driver"}) {
        ViewWidget& shown = view(name);
        const Mapping fitted = shown.figure().mapping();
        const QPoint point(200, 150);
        scroll(shown, point, 2);
        EXPECT_NEAR(fitted.area.width() / shown.figure().mapping().area.width(), 1.25 * 1.25, 1e-9) << name;
        drag(shown, point, point + QPoint(40, 20));
        const QPointF moved = shown.figure().mapping().toPixels(fitted.toPlane(point));
        EXPECT_LT((moved - QPointF(240, 170)).manhattanLength(), 0.01) << name;
        key(Qt::Key_F);
        EXPECT_EQ(shown.figure().mapping().area, fitted.area) << name;
    }
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Views, TheCandelaPlotKeepsDegreesSquareAndItsCutsCanBeDragged) {
    choose({"View", "Candela plot", "H and V Cuts"});
    const Mapping mapping = view("candela").figure().mapping();
    EXPECT_NEAR(mapping.area.width() / mapping.rect.width(), mapping.area.height() / mapping.rect.height(),
                1e-9);
    drag(view("candela"), pixelOf("candela", at(0, -8)), pixelOf("candela", at(-10, -5)));
    EXPECT_NEAR(document().project().views.cuts.h.value, -10.0, 0.3);
    EXPECT_EQ(document().project().views.cuts.v.value, -0.86);
    EXPECT_EQ(undoSteps(), 2);
    choose({"View", "Candela plot", "H and V Cuts"});
    EXPECT_GT(view("candela").figure().mapping().rect.width(), mapping.rect.width());
}

TEST_F(Views, EachWayOfDrawingChangesThePictureAndNoMeasurement) {
    const Sensor sensor{{40, 0, 0}};
    const double lux = measure(workbench->lighting(), sensor);
    const std::vector<std::pair<const char*, QStringList>> commands{
        {"wall", {"View", "Measuring wall", "False Colour"}},
        {"wall", {"View", "Measuring wall", "Grid in Metres"}},
        {"wall", {"View", "Colour Map", "Rainbow"}},
        {"bird", {"View", "Bird view", "Surface Lux"}},
        {"bird", {"View", "Bird view", "Iso-Lines"}},
        {"candela", {"View", "Candela plot", "Road Overlay"}},
        {"candela", {"View", "Candela plot", "Grid"}}};
    for (const auto& [name, path] : commands) {
        const QImage before = onScreen(view(name));
        choose(path);
        EXPECT_NE(onScreen(view(name)), before) << path.back().toStdString();
    }
    EXPECT_EQ(undoSteps(), std::ssize(commands));
    EXPECT_EQ(measure(workbench->lighting(), sensor), lux);
}

TEST_F(Views, ALockedColourRangeStaysWhenTheBeamChanges) {
    choose({"View", "Candela plot", "Lock the Colour Range"});
    choose({"Lamp", "Function", "Next Function"});
    EXPECT_EQ(view("candela").figure().view().scale().highest, 1e5);
    choose({"View", "Candela plot", "Lock the Colour Range"});
    EXPECT_EQ(view("candela").figure().view().scale().highest, 3e5);
}

TEST_F(Views, CanBeCopiedAndExported) {
    choose({"View", "Driver view", "Copy Image"});
    EXPECT_EQ(QGuiApplication::clipboard()->image().size(), 2 * view("driver").size());
    for (const char* name : {"wall.png", "wall.csv", "wall.exr"}) {
        answer(name);
        choose({"View", "Measuring wall", "Export"});
    }
    EXPECT_FALSE(QImage((scratch / "wall.png").c_str()).isNull());
    EXPECT_THAT(contentOf(scratch / "wall.csv"), ::testing::StartsWith("z\\y,"));
    EXPECT_THAT(contentOf(scratch / "wall.exr"), ::testing::StartsWith("\x76\x2F\x31\x01"));
}

TEST_F(Views, WithoutOpenGlThePlotWorksAndTheViewportsSayWhy) {
    open(fail("no OpenGL here"));
    EXPECT_EQ(errorOf(view("wall").snapshot()), "no OpenGL here");
    const QImage before = onScreen(view("candela"));
    scroll(matrix(), cell(70), 30);
    EXPECT_NE(onScreen(view("candela")), before);
    click(view("bird"), {200, 100});
    EXPECT_FLOAT_EQ(level(70), 30.0F / 63);
}

} // namespace
} // namespace beamwright::test
