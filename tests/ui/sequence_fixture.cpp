#include "tests/ui/sequence_fixture.h"

#include <QAction>
#include <QToolButton>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>

namespace beamwright::test {

void SequenceWindow::SetUp() {
    WindowTest::SetUp();
    key(Qt::Key_F7);
    ASSERT_NE(document().sequence(), nullptr);
}

void SequenceWindow::finish() const {
    EXPECT_TRUE(QTest::qWaitFor([&] { return workbench->playback().isSettled(); }, 120'000));
    settle();
}

Moment SequenceWindow::moment() const {
    finish();
    return valueOf(document().moment());
}

void SequenceWindow::useTool(const QString& command) const {
    for (QToolButton* button : window->findChildren<QToolButton*>()) {
        if (button->defaultAction() != nullptr && button->defaultAction()->text().remove('&') == command) {
            click(*button, button->rect().center());
            return;
        }
    }
    FAIL() << "no such button: " << command.toStdString();
}

void SequenceWindow::newSequence(const QString& name) {
    answer(name);
    choose({"Sequence", "New Sequence"});
    ASSERT_EQ(sequence().name, name.toStdString());
}

} // namespace beamwright::test
