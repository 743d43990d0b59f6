#include "ui/window/night_commands.h"

#include "core/formats/luminaire_reader.h"
#include "core/night/head_pose.h"
#include "ui/drive/drive_widget.h"
#include "ui/drive/head_tracker.h"
#include "ui/drive/night_panel.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"

#include <QMenu>
#include <QSettings>

namespace beamwright {
namespace {

void addVisionSwitches(QMenu& menu, Document& document, DriveWidget& view) {
    const auto add = [&](const CommandSpec& spec, bool (*isOn)(const Vision&),
                         const std::function<void(Vision&, bool)>& set) {
        QAction* action = addSwitch(menu, spec, [&document, set, text = spec.text](bool on) {
            document.edit(tr("Switch “%1”").arg(text),
                          [&](Project& project, const Focus& /*focus*/) { set(project.views.vision, on); });
        });
        action->setShortcutContext(Qt::WidgetShortcut);
        view.addAction(action);
        QObject::connect(&document, &Document::changed, action, [&document, action, isOn] {
            action->setChecked(isOn(document.project().views.vision));
        });
    };
    add(
        {tr("Lock the Exposure"), Qt::Key_E}, [](const Vision& vision) { return vision.lockedAt > 0.0; },
        [&view](Vision& vision, bool on) {
            vision.lockedAt = on ? std::min(view.adaptedLuminance(), 1e5) : 0.0;
        });
    add(
        {tr("Amplify Lights"), Qt::Key_M}, [](const Vision& vision) { return vision.amplification.on; },
        [](Vision& vision, bool on) { vision.amplification.on = on; });
    add(
        {tr("Beam Cones"), Qt::Key_B}, [](const Vision& vision) { return vision.cones; },
        [](Vision& vision, bool on) { vision.cones = on; });
    add(
        {tr("Stereo"), Qt::Key_O}, [](const Vision& vision) { return vision.stereo; },
        [](Vision& vision, bool on) { vision.stereo = on; });
}

void addTracker(QMenu& menu, DriveWidget& view, QWidget& window) {
    auto* tracker = new HeadTracker(&view);
    QObject::connect(tracker, &HeadTracker::moved, &view, [tracker, &view] { view.setHead(tracker->head()); });
    QAction* action = menu.addAction(tr("&Head Tracker…"));
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, tracker, [action, tracker, &window](bool on) {
        tracker->stop();
        action->setChecked(false);
        const auto answer = on ? askNumbers(&window, tr("Head Tracker"),
                                            {{{tr("opentrack's UDP port"), {}, {1024.0, 65'535.0}, 0},
                                              QSettings().value("trackerPort", usualTrackerPort).toDouble()}})
                               : std::nullopt;
        if (!answer) {
            return;
        }
        const auto port = static_cast<int>(answer->front());
        if (const Status listening = tracker->listen(port); !listening) {
            showError(&window, tr("The head tracker is off."), listening.error());
            return;
        }
        QSettings().setValue("trackerPort", port);
        action->setChecked(true);
        showDone(window, tr("Listening for opentrack on 127.0.0.1:%1.").arg(port));
    });
}

void addStreetLights(QMenu& menu, Document& document, QWidget& window) {
    const auto take = [&document](const SharedLuminaire& light) {
        document.edit(tr("Change the Street Lamps"),
                      [&](Project& project, const Focus& /*focus*/) { project.views.streetLight = light; });
    };
    addCommand(menu, {tr("Street Lamps from a &File…")}, [take, &window] {
        const QString path =
            askOpenPath(&window, tr("Street Lamps"), tr("Photometry of type C (*.ies *.ldt *.IES *.LDT)"));
        if (path.isEmpty()) {
            return;
        }
        std::vector<Message> warnings;
        if (const Status read = readLuminaire(toPath(path), into(warnings)).map(take); !read) {
            showError(&window, tr("The street lamps stay as they are."), read.error());
        } else if (!warnings.empty()) {
            showWarnings(&window, tr("The street lamps were changed."), warnings);
        }
    });
    QAction* usual = addCommand(menu, {tr("&Built-in Street Lamps")}, [take] { take(nullptr); });
    QObject::connect(&menu, &QMenu::aboutToShow, usual, [&document, usual] {
        usual->setEnabled(document.project().views.streetLight != nullptr);
    });
}

} // namespace

void addNightCommands(QMenu& menu, Driving& driving, DriveWidget& view, QWidget& window) {
    auto* panel = new Panel("night", tr("Night"), new NightPanel(driving.document()), &window);
    addCommand(menu, {tr("&Weather, Lights and Vision")}, [panel] {
        panel->show();
        panel->raise();
    });
    menu.addSeparator();
    addVisionSwitches(menu, driving.document(), view);
    addTracker(menu, view, window);
    menu.addSeparator();
    addStreetLights(menu, driving.document(), window);
}

} // namespace beamwright
