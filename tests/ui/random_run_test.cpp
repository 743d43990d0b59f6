#include "tests/ui/window_fixture.h"
#include "ui/drive/driving.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QMenuBar>
#include <QTest>
#include <QTimer>
#include <QUndoStack>

#include <random>

namespace beamwright::test {
namespace {

/// Somebody who presses anything, by a seed. tests/sanitised/run makes it long.
class RandomRun : public WindowTest {
protected:
    [[nodiscard]] int below(qsizetype count) {
        return static_cast<int>(random_() % static_cast<std::size_t>(count));
    }

    /// All but those that leave the project, the window or this computer, or that write files.
    [[nodiscard]] QList<QAction*> commands() const {
        static const QRegularExpression leaving(
            "File|Help|Export|Import|Insert Int|Report|Full Screen|Link|Tracker|Revision|Robust|Track Tests");
        QList<QAction*> all = window->menuBar()->actions();
        for (qsizetype i = 0; i < all.size(); ++i) {
            if (all[i]->menu() != nullptr && !all[i]->text().remove('&').contains(leaving)) {
                all += all[i]->menu()->actions();
            }
        }
        all.removeIf([](const QAction* action) {
            return action->menu() != nullptr || action->isSeparator() || !action->isEnabled() ||
                   action->text().remove('&').contains(leaving);
        });
        return all;
    }

    template <typename Widget>
    [[nodiscard]] Widget* any() {
        QList<Widget*> all = window->findChildren<Widget*>();
        all.removeIf(
            [](const QWidget* widget) { return !widget->isEnabled() || widget->visibleRegion().isEmpty(); });
        return all.isEmpty() ? nullptr : all[below(all.size())];
    }

    void useTheMouse() {
        const QPoint from(below(window->width()), 70 + below(window->height() - 100));
        const QWidget* under = window->childAt(from);
        // Title bars and tabs would carry their panels off, and buttons and lists open menus.
        if (under == nullptr || !under->hasMouseTracking() || under->inherits("QAbstractButton") ||
            under->inherits("QComboBox") || under->inherits("QTabBar") || under->inherits("QDockWidget")) {
            return;
        }
        const int kind = below(4);
        if (kind == 0) {
            scroll(*window, from, below(5) - 2);
        } else if (kind == 1) {
            doubleClick(*window, from);
        } else {
            drag(*window, from, from + (kind - 2) * QPoint(below(120) - 60, below(120) - 60));
        }
    }

    void useAField() {
        if (QWidget* field = std::array<QWidget*, 4>{any<QDoubleSpinBox>(), any<QDoubleSpinBox>(),
                                                     any<QComboBox>(), any<QCheckBox>()}
                                 .at(below(4))) {
            const std::array keys{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};
            field->setFocus();
            key(field->inherits("QCheckBox") ? Qt::Key_Space : keys.at(below(keys.size())));
        }
    }

    void step() {
        const int kind = below(100);
        const bool isBare = !hasSources(document().design()) || document().project().sequences.empty();
        if (isBare && below(4) == 0) {
            key(Qt::Key_Z, Qt::ControlModifier); // Or the run would go on in an empty project.
        } else if (kind < 32) {
            useTheMouse();
        } else if (kind < 50) {
            useAField();
        } else if (kind < 78) {
            const QList<QAction*> all = commands();
            all[below(all.size())]->trigger();
        } else if (kind < 91) {
            key(kind < 87 ? Qt::Key_Z : Qt::Key_Y, Qt::ControlModifier);
        } else if (kind < 96) {
            key(static_cast<Qt::Key>(Qt::Key_F5 + below(4)));
        } else {
            workbench->playback().setPlaying(true);
            find<Driving>().setRunning(document().focus().driving);
            QTest::qWait(60);
            workbench->playback().setPlaying(false);
            find<Driving>().setRunning(false);
        }
        settle();
        activate(*window);
    }

    /// It accepts what a dialog offers, and cancels one that stays.
    void answerEveryDialog() {
        inNextDialog([this](QDialog& dialog) {
            answerEveryDialog();
            if (below(4) > 0) {
                QTest::keyClick(&dialog, Qt::Key_Return);
            }
            if (dialog.isVisible()) {
                dialog.reject();
            }
        });
    }

private:
    std::mt19937 random_{static_cast<unsigned>(qEnvironmentVariableIntValue("RANDOM_RUN_SEED"))};
};

TEST_F(RandomRun, UndoingEverythingGivesBackTheStartingProject) {
    const Project start = document().project();
    const int steps = std::max(qEnvironmentVariableIntValue("RANDOM_RUN_STEPS"), 150);
    window->resize(1100, 660);
    answerEveryDialog();
    int lit = 0;
    for (int done = 0; done < steps; ++done) {
        step();
        lit += hasSources(document().design()) ? 1 : 0;
    }
    EXPECT_GT(lit, steps / 2);
    find<Driving>().setRecording(false);
    find<Driving>().setRunning(false);
    workbench->playback().setPlaying(false);
    forgetAnswers();
    std::cout << steps << " steps, " << lit << " of them with a lamp, left " << document().history().index()
              << " edits to undo\n";
    EXPECT_GT(document().history().index(), steps / 100);
    const Project end = document().project();
    const int edits = document().history().index();
    document().history().setIndex(0);
    EXPECT_TRUE(document().project() == start);
    document().history().setIndex(edits);
    EXPECT_TRUE(document().project() == end);
}

} // namespace
} // namespace beamwright::test
