#include "core/analysis/probe.h"
#include "tests/support/rules.h"
#include "tests/ui/window_fixture.h"

#include <QAbstractButton>
#include <QDialog>
#include <QTreeWidget>

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;

class RuleCheck : public WindowTest {
protected:
    [[nodiscard]] QTreeWidget& findings() const { return find<QTreeWidget>("findings"); }

    [[nodiscard]] std::string worstName() const { return findings().topLevelItem(0)->text(0).toStdString(); }

    void switchAllOff() {
        click(matrix(), cell(1));
        key(Qt::Key_A, Qt::ControlModifier);
        key(Qt::Key_Delete);
        ASSERT_THAT(textOf("verdict"), HasSubstr("fail"));
    }

    static void pressButton(QDialog& dialog, const QString& text) {
        for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
            if (button->text().remove('&') == text) {
                click(*button, button->rect().center());
                return;
            }
        }
        FAIL() << "no such button: " << text.toStdString();
    }
};

TEST_F(RuleCheck, FollowsADragAndNamesTheLedThatCausesAFailure) {
    EXPECT_THAT(textOf("verdict"), HasSubstr("pass"));
    EXPECT_THAT(textOf("ruleStanding"),
                AllOf(HasSubstr("01 series"), HasSubstr("secondary"), HasSubstr("not a type approval")));
    // LED 68 is in the high-beam row, just left of the centre.
    press(matrix(), cell(68));
    moveTo(matrix(), cell(68) - QPoint(0, 20));
    moveTo(matrix(), cell(68) - QPoint(0, 60));
    EXPECT_THAT(textOf("verdict"), HasSubstr("fail"));
    EXPECT_THAT(worstName(), ContainsRegex("✗ (B50L|Zone III)"));
    release(matrix(), cell(68) - QPoint(0, 60));

    click(matrix(), cell(1));
    click(*findings().viewport(), findings().visualItemRect(findings().topLevelItem(0)).center());
    EXPECT_THAT(workbench->attention().selection(), Contains(SourceId{Side::Left, 67}));
    EXPECT_THAT(textOf("ruleCauses"), ContainsRegex("^Lit by LED.{1,2}68"));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(textOf("verdict"), HasSubstr("pass"));
}

TEST_F(RuleCheck, DrawsItsZonesOnThePlotUntilTheyAreSwitchedOff) {
    const QImage marked = onScreen(view("candela"));
    choose({"Analyse", "Rules", "Points and Zones on the Plot"});
    EXPECT_NE(onScreen(view("candela")), marked);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(onScreen(view("candela")), marked);
}

TEST_F(RuleCheck, KeepsARuleForEachFunction) {
    select("rule", "UN R112 class A passing beam");
    EXPECT_EQ(ruleFor(document().project().rules, "low").id, "r112-a-low");
    EXPECT_EQ(ruleFor(document().project().rules, "high").id, "r112-b-high");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(workbench->rule().id, "r112-b-low");
}

TEST_F(RuleCheck, TakesAUsersRuleFileAndRefusesABadOne) {
    answer(QString::fromStdString(scratch.write("bad.json", ruleText(R"({"name": "A"})")).string()));
    dismiss();
    choose({"Analyse", "Rules", "Add a Rule File"});
    EXPECT_THAT(lastMessage.toStdString(), HasSubstr("bad.json:3"));
    EXPECT_EQ(undoSteps(), 0);

    const std::string own = ruleText(R"({"name": "<b>sky</b>", "point": [0, 45], "max": 10})");
    answer(QString::fromStdString(scratch.write("own.json", own).string()));
    choose({"Analyse", "Rules", "Add a Rule File"});
    EXPECT_THAT(textOf("verdict"), HasSubstr("incomplete"));
    EXPECT_THAT(worstName(), HasSubstr("<b>sky</b>"));
    choose({"Analyse", "Rules", "Remove This Rule's File"});
    EXPECT_EQ(workbench->rule().id, "r112-b-low");
}

TEST_F(RuleCheck, AFitIsPreviewedAndLeavesNothingWhenCancelled) {
    switchAllOff();
    inNextDialog([&](QDialog& dialog) {
        pressButton(dialog, "Solve");
        EXPECT_THAT(textOf("fitOutcome"), HasSubstr("pass"));
        EXPECT_THAT(textOf("verdict"), HasSubstr("pass"));
        EXPECT_GT(intensityAt(workbench->lighting().overAngles, at(1.15, -0.57)).value, 10100.0);
        pressButton(dialog, "Cancel");
    });
    choose({"Analyse", "Fit Levels"});
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_EQ(intensityAt(workbench->lighting().overAngles, at(1.15, -0.57)).value, 0.0);
}

TEST_F(RuleCheck, AFitKeepsLockedLedsAndIsOneUndoStep) {
    switchAllOff();
    click(matrix(), cell(15));
    inNextDialog([&](QDialog& dialog) {
        select("fitLocks", "The selected LEDs");
        pressButton(dialog, "Solve");
        pressButton(dialog, "Apply");
    });
    choose({"Analyse", "Fit Levels"});
    EXPECT_THAT(textOf("verdict"), HasSubstr("pass"));
    EXPECT_EQ(level(15), 0.0F);
    EXPECT_EQ(undoSteps(), 2);
    activate(*window);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().levels(), uniformLevels(document().design(), 0.0F));
}

TEST_F(RuleCheck, RobustnessListsTheLedsAndSelectsOne) {
    inNextDialog([&](QDialog& dialog) {
        pressButton(dialog, "Run");
        EXPECT_THAT(textOf("passRate"), HasSubstr("of 1000 trials pass"));
        auto& outages = find<QTreeWidget>("outages");
        click(*outages.viewport(), outages.visualItemRect(outages.topLevelItem(0)).center());
        pressButton(dialog, "Close");
    });
    choose({"Analyse", "Robustness"});
    ASSERT_EQ(workbench->attention().selection().size(), 1U);
    activate(*window);
    choose({"Edit", "Off"});
    EXPECT_THAT(textOf("verdict"), HasSubstr("fail"));
}

TEST_F(RuleCheck, TheTrackTestsShowEveryScenarioAndApproach) {
    inNextDialog([&](QDialog& dialog) {
        EXPECT_EQ(find<QTreeWidget>("scenarios").topLevelItemCount(), 8);
        EXPECT_GE(find<QTreeWidget>("approaches").topLevelItemCount(), 5);
        EXPECT_THAT(textOf("assumptions"), HasSubstr("protected area"));
        pressButton(dialog, "Close");
    });
    choose({"Analyse", "Track Tests"});
}

TEST_F(RuleCheck, TheReportHasTheChosenSectionsAndItsTables) {
    inNextDialog([&](QDialog&) {
        for (const char* box : {"section-track", "section-sequences", "section-robustness", "reportTables"}) {
            click(find<QWidget>(box), {6, 9});
        }
        click(find<QWidget>("reportTitle"), {8, 8});
        key(Qt::Key_A, Qt::ControlModifier);
        type("For the customer");
        key(Qt::Key_Return);
    });
    answer(QString::fromStdString((scratch / "paper.html").string()));
    choose({"Analyse", "Write a Report"});
    EXPECT_THAT(contentOf(scratch / "paper.html"),
                AllOf(HasSubstr("For the customer"), HasSubstr("Driver view"),
                      ::testing::Not(HasSubstr("Track tests"))));
    EXPECT_THAT(contentOf(scratch / "paper tables/rule-r112-b-low.csv"), HasSubstr("B50L"));
}

} // namespace
} // namespace beamwright::test
