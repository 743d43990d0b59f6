#include "tests/ui/sequence_fixture.h"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QLabel>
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

std::string SequenceWindow::textOf(const char* label) const {
    return find<QLabel>(label).text().toStdString();
}

void SequenceWindow::select(const char* box, const QString& text) {
    auto& choices = find<QComboBox>(box);
    const int row = choices.findText(text);
    ASSERT_GE(row, 0) << text.toStdString();
    click(choices, {8, 8});
    QAbstractItemView& list = *choices.view();
    ASSERT_TRUE(QTest::qWaitFor([&] { return list.isVisible(); }));
    const QPoint entry = list.visualRect(list.model()->index(row, 0)).center();
    moveTo(*list.viewport(), entry + QPoint(12, 0));
    click(*list.viewport(), entry);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !list.isVisible(); }));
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
