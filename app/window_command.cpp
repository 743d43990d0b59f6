#include "app/commands.h"
#include "app/qt_session.h"
#include "core/project/examples.h"
#include "ui/widgets/wording.h"
#include "ui/window/look_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/qt_context.h"

#include <QApplication>

namespace beamwright {

Status openWindow(const std::vector<std::string>& paths) {
    const QtSession session(Screen::Desktop);
    applyTheme(preferredTheme());
    Workbench workbench;
    MainWindow window(workbench, createWindowRenderer());
    workbench.document().reset(paths.empty() ? hd84Example() : Project(), {});
    window.show();
    window.activateWindow();
    QMetaObject::invokeMethod(
        &window, [&] { window.start(toQt(paths)); }, Qt::QueuedConnection);
    QApplication::exec();
    return {};
}

} // namespace beamwright
