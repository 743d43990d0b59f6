#include "core/project/examples.h"
#include "tests/ui/window_fixture.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QMenuBar>
#include <QPointer>
#include <QScreen>
#include <QTabBar>
#include <QToolBar>

namespace beamwright::test {
namespace {

/// All is within reach, by the keyboard and on this screen. ctest repeats the tests of the screen on smaller
/// ones.
class Reach : public WindowTest {
protected:
    [[nodiscard]] QList<QAction*> menuEntries() const {
        QList<QAction*> all = window->menuBar()->actions();
        for (qsizetype i = 0; i < all.size(); ++i) {
            if (all[i]->menu() != nullptr) {
                all += all[i]->menu()->actions();
            }
        }
        return all;
    }

    static void expectToFit(QSize needed, const QString& name) {
        constexpr int titleBar = 24;
        const QSize room = QGuiApplication::primaryScreen()->availableSize();
        EXPECT_LE(needed.width(), room.width()) << name.toStdString();
        EXPECT_LE(needed.height(), room.height() - titleBar) << name.toStdString();
    }

    void expectTheBarsToBeWhole(const QString& workspace) const {
        for (const QAbstractButton* button : find<QToolBar>().findChildren<QAbstractButton*>()) {
            EXPECT_TRUE(button->isVisible() || !button->property("segment").toBool())
                << button->text().toStdString();
        }
        for (const QTabBar* tabs : window->findChildren<QTabBar*>()) {
            EXPECT_TRUE(tabs->visibleRegion().isEmpty() || tabs->sizeHint().width() <= tabs->width())
                << (workspace + ": " + tabs->tabText(0)).toStdString();
        }
    }

    /// Returns how many opened.
    int openEveryDialog() {
        int opened = 0;
        // Some menus are filled anew as the project changes.
        const QList<QAction*> entries = menuEntries();
        for (const QPointer<QAction>& action : std::vector<QPointer<QAction>>(entries.begin(), entries.end())) {
            if (action.isNull() || !action->text().endsWith(QChar(0x2026)) || !action->isEnabled()) {
                continue;
            }
            const auto look = [&](QDialog& dialog) {
                expectToFit(dialog.size(), action->text());
                ++opened;
                dialog.reject();
            };
            inNextDialog(look);
            action->trigger();
            forgetAnswers();
            for (QDialog* modeless : window->findChildren<QDialog*>()) {
                if (modeless->isVisible()) {
                    look(*modeless);
                }
            }
        }
        return opened;
    }
};

TEST_F(Reach, ScreenHoldsEveryWorkspace) {
    for (const Project& project : {hd84Example(), hd25kExample()}) {
        document().reset(project, {});
        for (const Qt::Key workspace : {Qt::Key_F6, Qt::Key_F7, Qt::Key_F8, Qt::Key_F5}) {
            key(workspace);
            settle();
            const QString name = toQt(document().design().name) + " " + QKeySequence(workspace).toString();
            expectToFit(window->minimumSizeHint(), name);
            EXPECT_EQ(window->size(), window->screen()->availableSize()) << name.toStdString();
            expectTheBarsToBeWhole(name);
        }
    }
}

TEST_F(Reach, ScreenHoldsEveryDialog) {
    EXPECT_GT(openEveryDialog(), 30);
    activate(*window);
    inNextDialog([](QDialog& dialog) {
        expectToFit(dialog.size(), "Import");
        dialog.reject();
    });
    drop(writeLamp());
    document().reset(hd25kExample(), {});
    activate(*window);
    key(Qt::Key_F7);
    EXPECT_GT(openEveryDialog(), 30);
}

TEST_F(Reach, NoTwoEntriesOfAMenuShareALetter) {
    QList<QList<QAction*>> menus{window->menuBar()->actions()};
    for (const QAction* entry : menuEntries()) {
        if (entry->menu() != nullptr) {
            menus << entry->menu()->actions();
        }
    }
    for (const QList<QAction*>& menu : menus) {
        QMap<QKeySequence, QString> taken;
        for (const QAction* entry : menu) {
            const QKeySequence letter = QKeySequence::mnemonic(entry->text());
            EXPECT_TRUE(letter.isEmpty() || !taken.contains(letter))
                << (taken[letter] + " and " + entry->text()).toStdString();
            taken[letter] = entry->text();
        }
    }
}

TEST_F(Reach, NoTwoCommandsShareAShortcut) {
    for (const Qt::Key workspace : {Qt::Key_F6, Qt::Key_F7, Qt::Key_F8, Qt::Key_F5}) {
        key(workspace);
        QMap<QKeySequence, QString> taken;
        for (const QAction* entry : menuEntries()) {
            const bool acts = entry->isEnabled() && entry->shortcutContext() == Qt::WindowShortcut;
            for (const QKeySequence& keys : acts ? entry->shortcuts() : QList<QKeySequence>()) {
                EXPECT_FALSE(taken.contains(keys)) << (taken[keys] + " and " + entry->text()).toStdString();
                taken[keys] = entry->text();
            }
        }
        EXPECT_GT(taken.size(), 20);
    }
}

TEST_F(Reach, ControlTabVisitsEveryPanelThatIsShown) {
    QList<Panel*> left = window->findChildren<Panel*>();
    left.removeIf([](const Panel* panel) { return panel->isHidden(); });
    for (qsizetype presses = left.size(); presses > 0; --presses) {
        key(Qt::Key_Tab, Qt::ControlModifier);
        settle();
        left.removeIf([](const Panel* panel) {
            return panel->isAncestorOf(QApplication::focusWidget()) && !panel->visibleRegion().isEmpty();
        });
    }
    EXPECT_EQ(left.size(), 0);
    key(Qt::Key_Tab, Qt::ControlModifier);
    key(Qt::Key_Backtab, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(matrix().hasFocus());
}

TEST_F(Reach, TabGoesThroughAPanelsFieldsAndAChoiceThatBringsOthersKeepsTheKeyboard) {
    key(Qt::Key_F8);
    settle();
    key(Qt::Key_Tab, Qt::ControlModifier);
    for (const char* field : {"drivePlace", "driveRoad"}) {
        EXPECT_EQ(QApplication::focusWidget()->objectName().toStdString(), field);
        key(Qt::Key_Tab);
    }
    key(Qt::Key_Down);
    settle();
    EXPECT_EQ(document().project().drive.sequence, "oncoming");
    EXPECT_TRUE(find<QWidget>("driveSequence").hasFocus());
}

TEST_F(Reach, EnterPicksTheSpotInTheMiddleOfAView) {
    view("candela").setFocus();
    key(Qt::Key_Return);
    EXPECT_TRUE(workbench->attention().spot().has_value());
    EXPECT_FALSE(workbench->attention().selection().empty());
}

TEST_F(Reach, TheChosenEntryOfAnOpenListStandsOutInEitherTheme) {
    for (const char* theme : {"Light", "Dark"}) {
        choose({"View", "Theme", theme});
        auto& box = find<QComboBox>("functions");
        click(box, {8, 8});
        const QAbstractItemView& list = *box.view();
        const QRect entry = list.visualRect(list.currentIndex());
        EXPECT_EQ(list.viewport()
                      ->grab()
                      .toImage()
                      .pixelColor(list.viewport()->width() - 6, entry.center().y())
                      .name()
                      .toStdString(),
                  QApplication::palette().color(QPalette::Highlight).name().toStdString());
        box.hidePopup();
    }
}

TEST_F(Reach, ThePanelsMenuBringsAPanelFromBehindATabAndGivesItTheKeyboard) {
    const Panel& sphere = find<Panel>("sphere");
    ASSERT_TRUE(sphere.visibleRegion().isEmpty());
    choose({"View", "Panels", "Validation sphere"});
    EXPECT_FALSE(sphere.visibleRegion().isEmpty());
    EXPECT_TRUE(sphere.isAncestorOf(QApplication::focusWidget()));
    choose({"View", "Panels", "Validation sphere"});
    EXPECT_TRUE(sphere.isHidden());
}

} // namespace
} // namespace beamwright::test
