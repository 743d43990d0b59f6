#pragma once

#include "tests/support/files.h"
#include "ui/matrix/led_matrix.h"
#include "ui/views/view_widget.h"
#include "ui/window/main_window.h"

#include <QImage>

class QDialog;

namespace beamwright::test {

/// The real window on the example, driven as the window system drives it: events enter at the top-level window.
class WindowTest : public ::testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// Closes any window and opens a fresh one, with the settings as they are.
    void open(const Result<Renderer>& renderer);

    /// Gives the keyboard to a window: there is no window manager to hand it on.
    static void activate(QWidget& widget);

    /// Lets all that is pending happen, painting included.
    static void settle();

    template <typename Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        auto* found = window->findChild<Widget*>(name);
        if (!found) {
            throw std::runtime_error("no such widget: " + name.toStdString());
        }
        return *found;
    }

    [[nodiscard]] Document& document() const { return workbench->document(); }
    [[nodiscard]] LedMatrix& matrix() const { return find<LedMatrix>(); }
    [[nodiscard]] ViewWidget& view(const char* name) const {
        return *find<QWidget>(name).findChild<ViewWidget*>();
    }

    /// The middle of the cell of an LED, numbered from 1.
    [[nodiscard]] QPoint cell(std::size_t number) const;
    [[nodiscard]] float level(std::size_t number, Side side = Side::Left) const;
    [[nodiscard]] QPoint pixelOf(const char* name, const Spot& spot) const;
    [[nodiscard]] int undoSteps() const;
    [[nodiscard]] std::string textOf(const char* label) const;

    /// What is on the screen, without asking the widget to paint.
    [[nodiscard]] static QImage onScreen(QWidget& widget);

    static void moveTo(QWidget& widget, QPoint to);
    static void press(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    static void release(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    static void click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    static void doubleClick(QWidget& widget, QPoint at);
    static void drag(QWidget& widget, QPoint from, QPoint to);
    static void scroll(QWidget& widget, QPoint at, int notches);

    /// To the window that has the keyboard.
    static void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void type(const QString& text);

    /// Replaces the text of a number field, and presses Enter.
    void enter(const char* field, const QString& text) const;

    /// Opens a drop-down list with the mouse and clicks an entry.
    void select(const char* box, const QString& text);

    /// Clicks through the menu bar, by the entries' texts without "&" and "…".
    void choose(const QStringList& path);

    /// Queues what to do in the next dialog that opens. Progress dialogs are left alone.
    void inNextDialog(std::function<void(QDialog&)> act);
    /// Drops what is still queued.
    void forgetAnswers() { dialogActs_.clear(); }

    /// Types into the next dialog and presses Enter.
    void answer(const QString& text);
    /// Presses a button of the next message box, and keeps its text in `lastMessage`.
    void dismiss(const QString& button = "OK");

    /// Presses Import in the next dialog.
    void confirmImport();

    /// A button or a tick box, by its text without "&" and "…".
    static void pressButton(QWidget& dialog, const QString& text);

    /// Drops a file or a folder on the window.
    void drop(const Path& path);

    /// A folder with three LEDs that shine 2, 0 and -2 deg to the right.
    Path writeLamp(const std::string& folder = "optics", double candela = 1000) const;

    Scratch scratch;
    std::unique_ptr<Workbench> workbench;
    std::unique_ptr<MainWindow> window;
    QString lastMessage;

private:
    void serveDialog();

    std::vector<std::function<void(QDialog&)>> dialogActs_;
    std::unique_ptr<QTimer> dialogWatch_;
};

} // namespace beamwright::test
