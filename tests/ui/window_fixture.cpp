#include "tests/ui/window_fixture.h"

#include "core/project/examples.h"
#include "tests/support/lamps.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"
#include "ui/window/qt_context.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPointer>
#include <QProgressDialog>
#include <QScreen>
#include <QSettings>
#include <QUndoStack>
#include <QWheelEvent>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>

namespace beamwright::test {
namespace {

/// Made for the first test, so that listing the tests needs no display.
class Application : public ::testing::Environment {
public:
    void SetUp() override {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        application_ = std::make_unique<QApplication>(count_, arguments_.data());
        QApplication::setOrganizationName("Beamwright tests");
        QApplication::setQuitOnLastWindowClosed(false);
        QLocale::setDefault(QLocale::English);
        applyTheme(Theme::Dark);
    }

    void TearDown() override { application_.reset(); }

private:
    std::string name_ = "ui_tests";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int count_ = 1;
    std::unique_ptr<QApplication> application_;
};

[[maybe_unused]] const auto* const application = ::testing::AddGlobalTestEnvironment(new Application);

QWindow* windowOf(QWidget& widget) {
    return widget.window()->windowHandle();
}

QPoint inWindow(QWidget& widget, QPoint point) {
    return widget.mapTo(widget.window(), point);
}

QString plain(QString text) {
    return text.remove('&').remove(QChar(0x2026));
}

} // namespace

void WindowTest::SetUp() {
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, (scratch / "settings").c_str());
    qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
    QSettings().setValue("folder", scratch.folder().c_str());
    dialogWatch_ = std::make_unique<QTimer>();
    QObject::connect(dialogWatch_.get(), &QTimer::timeout, [this] { serveDialog(); });
    dialogWatch_->start(20);
    open(createWindowRenderer());
}

void WindowTest::TearDown() {
    EXPECT_TRUE(dialogActs_.empty()) << "a dialog that was expected did not open";
    window.reset();
}

void WindowTest::open(const Result<Renderer>& renderer) {
    window.reset();
    workbench = std::make_unique<Workbench>();
    window = std::make_unique<MainWindow>(*workbench, renderer);
    document().reset(hd84Example(), {});
    window->show();
    activate(*window);
    settle();
}

void WindowTest::activate(QWidget& widget) {
    widget.activateWindow();
    EXPECT_TRUE(QTest::qWaitFor([&] { return QApplication::activeWindow() == &widget; }));
}

void WindowTest::settle() {
    QTest::qWait(15);
    QCoreApplication::processEvents();
}

QPoint WindowTest::cell(std::size_t number) const {
    return matrix().rectOf({sidesOf(document().focus().lamps).front(), number - 1}).center().toPoint();
}

float WindowTest::level(std::size_t number, Side side) const {
    return effectiveLevel(document().design(), document().levels(), {side, number - 1});
}

QPoint WindowTest::pixelOf(const char* name, const Spot& spot) const {
    const Figure& figure = view(name).figure();
    return (figure.mapping().toPixels(valueOf(figure.view().placeOf(spot))) - QPointF(0.5, 0.5)).toPoint();
}

int WindowTest::undoSteps() const {
    return document().history().index();
}

QImage WindowTest::onScreen(QWidget& widget) {
    const QPoint corner = inWindow(widget, {0, 0});
    return widget.screen()
        ->grabWindow(widget.window()->winId(), corner.x(), corner.y(), widget.width(), widget.height())
        .toImage();
}

void WindowTest::moveTo(QWidget& widget, QPoint to) {
    QTest::mouseMove(windowOf(widget), inWindow(widget, to));
    settle();
}

void WindowTest::press(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers) {
    moveTo(widget, at);
    QTest::mousePress(windowOf(widget), Qt::LeftButton, modifiers, inWindow(widget, at));
}

void WindowTest::release(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers) {
    QTest::mouseRelease(windowOf(widget), Qt::LeftButton, modifiers, inWindow(widget, at));
    settle();
}

void WindowTest::click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers) {
    press(widget, at, modifiers);
    release(widget, at, modifiers);
}

void WindowTest::doubleClick(QWidget& widget, QPoint at) {
    QTest::mouseDClick(windowOf(widget), Qt::LeftButton, {}, inWindow(widget, at));
    settle();
}

void WindowTest::drag(QWidget& widget, QPoint from, QPoint to) {
    press(widget, from);
    for (int step = 1; step <= 4; ++step) {
        moveTo(widget, from + (to - from) * step / 4);
    }
    release(widget, to);
}

void WindowTest::scroll(QWidget& widget, QPoint at, int notches) {
    QWheelEvent event(inWindow(widget, at), widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(windowOf(widget), &event);
    settle();
}

void WindowTest::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QWidget* target = QApplication::activeWindow();
    ASSERT_NE(target, nullptr);
    const QPointer<QWidget> behind = target->parentWidget() ? nullptr : target;
    QTest::keyClick(target->windowHandle(), key, modifiers);
    if (behind && behind->isVisible()) {
        activate(*behind);
        settle();
    }
}

void WindowTest::type(const QString& text) {
    for (const QChar character : text) {
        QTest::keyClick(QApplication::activeWindow()->windowHandle(), character.toLatin1());
    }
}

void WindowTest::enter(const char* field, const QString& text) const {
    click(find<NumberField>(field), {8, 8});
    key(Qt::Key_A, Qt::ControlModifier);
    type(text);
    key(Qt::Key_Return);
}

std::string WindowTest::textOf(const char* label) const {
    return find<QLabel>(label).text().toStdString();
}

void WindowTest::select(const char* box, const QString& text) {
    auto& choices = find<QComboBox>(box);
    const int row = choices.findText(text);
    ASSERT_GE(row, 0) << text.toStdString();
    click(choices, {8, 8});
    QAbstractItemView& list = *choices.view();
    ASSERT_TRUE(QTest::qWaitFor([&] { return list.isVisible(); }));
    const QPoint entry = list.visualRect(list.model()->index(row, 0)).center();
    moveTo(*list.viewport(), entry + QPoint(12, 0));
    // A choice may bring other fields, and the list then goes with the old ones.
    const QPointer<QWidget> shown(&list);
    click(*list.viewport(), entry);
    ASSERT_TRUE(QTest::qWaitFor([&] { return shown.isNull() || !shown->isVisible(); }));
}

void WindowTest::choose(const QStringList& path) {
    QWidget* holder = window->menuBar();
    for (const QString& text : path) {
        const QList<QAction*> actions = holder->actions();
        const auto found =
            std::ranges::find_if(actions, [&](const QAction* action) { return plain(action->text()) == text; });
        ASSERT_NE(found, actions.end()) << text.toStdString();
        ASSERT_TRUE((*found)->isEnabled()) << text.toStdString();
        auto* menu = qobject_cast<QMenu*>(holder);
        const QPoint middle =
            (menu ? menu->actionGeometry(*found) : window->menuBar()->actionGeometry(*found)).center();
        QTest::mouseClick(holder, Qt::LeftButton, {}, middle);
        holder = (*found)->menu();
        if (holder) {
            ASSERT_TRUE(QTest::qWaitFor([&] { return holder->isVisible(); })) << text.toStdString();
        }
    }
    if (window->isVisible()) {
        activate(*window);
    }
    settle();
}

void WindowTest::inNextDialog(std::function<void(QDialog&)> act) {
    dialogActs_.push_back(std::move(act));
}

void WindowTest::answer(const QString& text) {
    inNextDialog([text](QDialog& /*dialog*/) {
        key(Qt::Key_A, Qt::ControlModifier);
        type(text);
        if (QWidget* completions = QApplication::activePopupWidget()) {
            completions->hide();
        }
        key(Qt::Key_Return);
    });
}

void WindowTest::dismiss(const QString& button) {
    inNextDialog([this, button](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        for (QAbstractButton* each : box.buttons()) {
            if (plain(each->text()) == button) {
                QTest::mouseClick(each, Qt::LeftButton);
            }
        }
    });
}

void WindowTest::pressButton(QWidget& dialog, const QString& text) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (plain(button->text()) == text) {
            click(*button, {8, button->height() / 2});
            return;
        }
    }
    FAIL() << "no such button: " << text.toStdString();
}

void WindowTest::confirmImport() {
    inNextDialog([](QDialog& dialog) { pressButton(dialog, "Import"); });
}

void WindowTest::drop(const Path& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path.c_str())});
    const QPoint point = view("bird").mapTo(window.get(), QPoint(100, 100));
    QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window->windowHandle(), &enter);
    QDropEvent event(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window->windowHandle(), &event);
    settle();
    activate(*window);
    settle();
}

Path WindowTest::writeLamp(const std::string& folder, double candela) const {
    for (int led = 1; led <= 3; ++led) {
        scratch.write(folder + "/led" + std::to_string(led) + ".csv",
                      gridText(*unevenGrid(), spot(candela, 4.0 - 2 * led, -1, 1, 1)));
    }
    return scratch / folder;
}

void WindowTest::serveDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || qobject_cast<QProgressDialog*>(dialog)) {
        return;
    }
    if (dialogActs_.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        ADD_FAILURE() << "an unexpected dialog: " << (box ? box->text() : dialog->windowTitle()).toStdString();
        dialog->reject();
        return;
    }
    const auto act = dialogActs_.front();
    dialogActs_.erase(dialogActs_.begin());
    activate(*dialog);
    act(*dialog);
}

} // namespace beamwright::test
