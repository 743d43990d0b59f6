#include "tests/support/lamps.h"
#include "tests/ui/window_fixture.h"
#include "ui/widgets/number_field.h"

#include <QScrollArea>
#include <QSlider>

namespace beamwright::test {
namespace {

using InspectorPanel = WindowTest;

TEST_F(InspectorPanel, EverySliderMovesTheWallLiveInOneStep) {
    for (const QString name : {"height", "spacing", "depth", "lampAimH", "lampAimV", "lampRoll", "transmission",
                               "offsetX", "offsetY", "offsetZ", "moduleAimH", "moduleAimV", "moduleRoll"}) {
        auto& slider = find<QSlider>(name + "Slider");
        find<QWidget>("inspector").findChild<QScrollArea*>()->ensureWidgetVisible(&slider);
        const double share =
            static_cast<double>(slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum());
        const QPoint handle(static_cast<int>(5 + share * (slider.width() - 11)), slider.height() / 2);
        const QImage before = onScreen(view("wall"));
        press(slider, handle);
        moveTo(slider, handle - QPoint(10, 0));
        moveTo(slider, handle - QPoint(25, 0));
        EXPECT_NE(onScreen(view("wall")), before) << name.toStdString();
        release(slider, handle - QPoint(25, 0));
        EXPECT_EQ(undoSteps(), 1) << name.toStdString();
        key(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(onScreen(view("wall")), before) << name.toStdString();
    }
}

TEST_F(InspectorPanel, FieldsTakeACommaOrAPointAndActOnTheChosenLamps) {
    enter("height", "0,82");
    enter("spacing", "1.2");
    key(Qt::Key_2, Qt::ControlModifier);
    enter("lampAimV", "-0,57");
    enter("transmission", "85");
    const auto& [left, right] = document().design().lamps;
    EXPECT_EQ(left.position, glm::dvec3(0, 0.6, 0.82));
    EXPECT_EQ(right.position, glm::dvec3(0, -0.6, 0.82));
    EXPECT_EQ(left.aim, Aim());
    EXPECT_EQ(right.aim, aim(0, -0.57, 0));
    EXPECT_EQ(right.transmission, 0.85);
}

TEST_F(InspectorPanel, AValueOutOfRangeChangesNothing) {
    enter("transmission", "140");
    EXPECT_EQ(undoSteps(), 0);
    EXPECT_EQ(find<NumberField>("transmission").text().toStdString(), "100.0 %");
}

TEST_F(InspectorPanel, UndoWorksWhileAFieldHasTheKeyboard) {
    enter("depth", "0.5");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().design().lamps.left.position.x, 0.0);
    EXPECT_EQ(find<NumberField>("depth").value(), 0.0);
}

TEST_F(InspectorPanel, TheLevelFieldShowsTheQuantisedLevel) {
    click(matrix(), cell(45));
    enter("level", "50");
    EXPECT_EQ(find<NumberField>("level").text().toStdString(), "50.8 %");
}

TEST_F(InspectorPanel, TypingTheValueShownMakesDifferingLampsAlike) {
    document().editDesign("Lower", [](Design& design) { design.lamps.right.position.z = 0.5; });
    enter("height", "0.65");
    EXPECT_EQ(document().design().lamps.right.position.z, 0.65);
}

TEST_F(InspectorPanel, TheLevelFieldStepsByWholeCodes) {
    document().editDesign("Coarsen", [](Design& design) { design.lamps.left.modules[0].bits = 3; });
    click(matrix(), cell(70));
    click(find<NumberField>("level"), {8, 8});
    key(Qt::Key_Up);
    key(Qt::Key_Up);
    EXPECT_FLOAT_EQ(level(70), 2.0F / 7);
}

TEST_F(InspectorPanel, TheWallCanBeMoved) {
    document().reset({.designs = {designWith({uniform(6250)})}}, {});
    key(Qt::Key_1, Qt::ControlModifier);
    enter("wallDistance", "25");
    const Area centre{-0.71, -0.69, 0.64, 0.66};
    EXPECT_NEAR(valueOf(view("wall").figure().view().values(centre, {1, 1})).at("lux").at(0, 0), 10.0, 1e-3);
}

} // namespace
} // namespace beamwright::test
