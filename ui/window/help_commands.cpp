#include "ui/window/help_commands.h"

#include "core/base/version.h"
#include "ui/help/command_palette.h"
#include "ui/help/manual_window.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QMenuBar>
#include <QMessageBox>

namespace beamwright {
namespace {

QString gestures() {
    const auto row = [](const char* gesture, const char* effect) {
        return QString("<tr><td style='white-space:pre'>%1&nbsp;&nbsp;&nbsp;</td><td "
                       "style='white-space:pre'>%2</td></tr>")
            .arg(tr(gesture), tr(effect));
    };
    return "<table>" + row("<b>LED matrix</b>", "") +
           row("Drag a cell up or down", "Dim it, and all that is selected with it") +
           row("Wheel, Up, Down", "One step; Page Up and Page Down take ten") +
           row("Type a number, Enter", "Set the selection") +
           row("Drag from outside, or with Shift", "Select with a rubber band") +
           row("Ctrl+click, Shift+click", "Add a cell, or a range") +
           row("Left, Right, Ctrl+Up, Ctrl+Down", "Go to another cell; Shift extends") + row("", "") +
           row("<b>Views</b>", "") +
           row("Click; Enter for the middle", "List and select the LEDs that light the spot") +
           row("Double-click", "Pin a probe") + row("Wheel, +, −", "Zoom; F fits") +
           row("Drag, arrow keys", "Pan") + row("Right click", "All of the view's commands") + row("", "") +
           row("<b>Timeline</b>", "") +
           row("Up, Down; Ctrl+Left, Ctrl+Right", "Choose a track; an item on it") +
           row("Space; Left, Right", "Play; step") + row("", "") + row("<b>Anywhere</b>", "") +
           row("Ctrl+Tab; Ctrl+Shift+P", "Go to the next panel; find a command") + "</table>";
}

} // namespace

void addHelpCommands(QMenu& menu, QWidget& window, const Result<Renderer>& renderer) {
    addCommand(menu, {tr("Ma&nual"), Qt::Key_F1}, [&window] { showManual(window); });
    addCommand(menu, {tr("The First &Hour")}, [&window] { showManual(window, "tutorial.md"); });
    addCommand(menu, {tr("&Find a Command…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P},
               [&window] { showCommandPalette(*window.findChild<QMenuBar*>()); });
    addCommand(menu, {tr("&Mouse and Keys"), Qt::SHIFT | Qt::Key_F1}, [&window] {
        QMessageBox(QMessageBox::NoIcon, tr("Mouse and Keys"), gestures(), QMessageBox::Ok, &window).exec();
    });
    const QString device = renderer ? toQt(renderer->device()) : tr("not available");
    addCommand(menu, {tr("&About Beamwright")}, [&window, device] {
        QMessageBox::about(
            &window, tr("About Beamwright"),
            tr("<h3>Beamwright %1</h3><p>A workbench for the light functions of matrix headlamps.</p>"
               "<p>OpenGL: %2</p>")
                .arg(toQt(version()), device.toHtmlEscaped()));
    });
}

} // namespace beamwright
