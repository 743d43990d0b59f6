#include "ui/window/drive_commands.h"

#include "core/project/project_drive.h"
#include "ui/drive/course_panel.h"
#include "ui/drive/drive_widget.h"
#include "ui/drive/drive_wording.h"
#include "ui/drive/prop_panel.h"
#include "ui/drive/route_dialog.h"
#include "ui/views/view_export.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"
#include "ui/window/drive_files.h"
#include "ui/window/night_commands.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QToolButton>
#include <glm/common.hpp>

namespace beamwright {
namespace {

/// Builds the menu. The actions outlive it, so they hold on only to what it refers to.
struct DriveMenu {
    Driving& driving;
    DriveWidget& view;
    Panel& panel;
    QWidget& window;

    /// Its shortcut acts while the picture has the keyboard.
    QAction* onView(QAction* action) const {
        action->setShortcutContext(Qt::WidgetShortcut);
        view.addAction(action);
        return action;
    }

    void follow(QAction* action, const std::function<void(const Project&)>& show) const {
        const Document& document = driving.document();
        QObject::connect(&document, &Document::changed, action,
                         [&document, show] { show(document.project()); });
        show(document.project());
    }

    void addFlag(QMenu& menu, const CommandSpec& spec, bool DriveSettings::*flag) const {
        QAction* action = onView(addSwitch(menu, spec, [&driving = driving, flag, text = spec.text](bool on) {
            driving.edit(tr("Switch %1").arg(text), [&](DriveSettings& settings) { settings.*flag = on; });
        }));
        follow(action, [=](const Project& project) { action->setChecked(project.drive.*flag); });
        panel.addTool(action);
    }

    template <typename Enum>
    QList<QAction*> addSetting(QMenu& menu, const QStringList& texts, const QList<int>& keys,
                               Enum DriveSettings::*setting) const {
        QList<QAction*> actions = addChoice(menu, texts, [&driving = driving, texts, setting](int index) {
            driving.edit(tr("Switch to %1").arg(texts[index]),
                         [&](DriveSettings& settings) { settings.*setting = static_cast<Enum>(index); });
        });
        for (int i = 0; i < keys.size(); ++i) {
            onView(actions[i])->setShortcut(keys[i]);
            actions[i]->setToolTip(texts[i] + "  (" + QKeySequence(keys[i]).toString() + ")");
        }
        follow(actions.front(), [=](const Project& project) {
            actions[static_cast<int>(project.drive.*setting)]->setChecked(true);
        });
        return actions;
    }

    void addTransport(QMenu& menu) const {
        Driving& own = driving;
        QAction* run =
            addSwitch(menu, {tr("&Drive"), Qt::Key_Space, "play"}, [&own](bool on) { own.setRunning(on); });
        view.addAction(run);
        follow(run,
               [&own, run](const Project& /*project*/) { run->setEnabled(own.document().focus().driving); });
        QAction* back = onView(addCommand(menu, {tr("Back to the &Start"), Qt::Key_Home, "start"},
                                          [&own] { own.restartAt(0.0); }));
        QAction* record = onView(addSwitch(menu, {tr("&Record as a Sequence"), Qt::Key_R, "record"},
                                           [&own](bool on) { own.setRecording(on); }));
        follow(record, [&own, record](const Project& /*project*/) {
            record->setEnabled(own.isRecording() ||
                               !own.document().linked()); // The link has a recorder of its own.
        });
        QObject::connect(&own, &Driving::stateChanged, run, [&own, run, record] {
            run->setChecked(own.isRunning());
            run->setIcon(iconOf(own.isRunning() ? "pause" : "play"));
            record->setChecked(own.isRecording());
        });
        QObject::connect(&own, &Driving::recorded, &window, [&shown = window](const QString& name) {
            showDone(shown, tr("The drive is now the sequence “%1”.").arg(name));
        });
        for (QAction* action : {back, run, record}) {
            panel.addTool(action);
        }
        addSetting(menu, controlTitles(), {Qt::Key_K}, &DriveSettings::control);
    }

    void addLights(QMenu& menu) const {
        const QStringList shortTexts{tr("Low"), tr("High"), tr("Adaptive")};
        const QList<QAction*> beams =
            addSetting(menu, driveBeamTitles(), {Qt::Key_L, Qt::Key_H, Qt::Key_J}, &DriveSettings::beam);
        for (int i = 0; i < beams.size(); ++i) {
            beams[i]->setIconText(shortTexts[i]);
            panel.addTool(beams[i])->setProperty("worded", true);
        }
        Driving& own = driving;
        const auto nextDesign = [&own] {
            return (own.document().focus().design + 1) %
                   std::max<std::size_t>(own.document().project().designs.size(), 1);
        };
        QAction* next = onView(addCommand(menu, {tr("&Next Design"), Qt::Key_N},
                                          [&own, nextDesign] { own.document().focusDesign(nextDesign()); }));
        QAction* split = onView(addSwitch(
            menu, {tr("Split Between &Two Designs"), Qt::Key_X, "split"}, [&own, nextDesign](bool on) {
                const std::string other = on ? own.document().project().designs.at(nextDesign()).name : "";
                own.edit(tr("Split the Picture"),
                         [&](DriveSettings& settings) { settings.splitDesign = other; });
            }));
        panel.addTool(split);
        follow(split, [=](const Project& project) {
            split->setChecked(indexOf(project.designs, project.drive.splitDesign).has_value());
            next->setEnabled(project.designs.size() > 1);
            split->setEnabled(project.designs.size() > 1 || split->isChecked());
        });
    }

    void addCameras(QMenu& menu) const {
        addSetting(menu, driveCameraTitles(), {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5},
                   &DriveSettings::camera);
        menu.addSeparator();
        addCommand(menu, {tr("&Save the Camera…")}, [&own = driving, &shown = window] {
            const auto name =
                askNewName(&shown, tr("Save the Camera"), own.document().project().drive.saved, "camera");
            if (const LiveDrive* drive = own.drive(); name && drive != nullptr) {
                Viewpoint viewpoint =
                    viewpointOf(drive->plan().settings, drive->situation(), drive->road().side());
                viewpoint.name = *name;
                viewpoint.eye = glm::clamp(viewpoint.eye, eyeBounds.least, eyeBounds.most);
                own.edit(tr("Save the Camera"), [&](DriveSettings& settings) {
                    settings.saved.push_back(viewpoint);
                    settings.free = viewpoint;
                    settings.camera = DriveCamera::Free;
                });
            }
        });
        QAction* forget = addCommand(menu, {tr("&Remove the Saved Camera")}, [&own = driving] {
            own.edit(tr("Remove the Camera"),
                     [](DriveSettings& settings) { std::erase(settings.saved, settings.free); });
        });
        follow(forget, [=](const Project& project) {
            forget->setEnabled(cameraChoiceOf(project.drive) >= driveCameraNames.spellings.size());
        });
    }

    void addLooks(QMenu& menu) const {
        addFlag(menu, {tr("False Colour"), Qt::Key_C, "colour"}, &DriveSettings::falseColour);
        addFlag(menu, {tr("Isolux Lines"), Qt::Key_I, "contours"}, &DriveSettings::isoLines);
        addFlag(menu, {tr("Distance Grid"), Qt::Key_G, "grid"}, &DriveSettings::grid);
        addFlag(menu, {tr("150° View with Mirrors"), Qt::Key_P, "panorama"}, &DriveSettings::panorama);
        onView(addCommand(menu, {tr("&Full Screen"), Qt::Key_F},
                          [&shown = view] { shown.setFullScreen(!shown.isWindow()); }));
    }

    void addRoads(QMenu& menu) const {
        addCommand(menu, {tr("&Import OpenDRIVE…")}, [&own = driving, &shown = window] {
            if (const QString path = askOpenPath(&shown, tr("Import a Road"), tr("OpenDRIVE (*.xodr *.XODR)"));
                !path.isEmpty()) {
                importRoadsAndModels(own, {path}, shown);
            }
        });
        addCommand(menu, {tr("R&oute…")}, [&own = driving, &shown = window] {
            const SharedRoute current = own.drive() ? own.drive()->surroundings().route : nullptr;
            if (!current) {
                showDone(shown, tr("The sequence's own road sections have only one route."));
            } else if (const SharedRoute route = askRoute(shown, current)) {
                own.edit(tr("Change the Route"), [&](DriveSettings& settings) { settings.route = route; });
            }
        });
        QAction* remove = addCommand(menu, {tr("&Remove the Imported Road")}, [&own = driving] {
            own.document().edit(tr("Remove the Road"), [](Project& project, const Focus& /*focus*/) {
                removeRoad(project,
                           indexOf(project.roads, roadNameOf(project, project.drive.route)).value_or(0));
            });
        });
        follow(remove, [=](const Project& project) {
            remove->setEnabled(indexOf(project.roads, roadNameOf(project, project.drive.route)).has_value());
        });
    }

    void addThings(QMenu& menu) const {
        auto* props = new PropPanel(driving.document());
        auto* things = new Panel("things", tr("Things"), props, &window);
        const auto put = [&own = driving, things](Prop prop) {
            prop.along = placeAheadOf(own);
            own.edit(tr("Add a Thing"), [&](DriveSettings& settings) {
                prop.name =
                    freeName(settings.props,
                             prop.model.empty() ? std::string(thingKindNames.of(prop.kind)) : prop.model);
                settings.props.push_back(prop);
            });
            things->raise();
        };
        QMenu& additions = *menu.addMenu(iconOf("add"), tr("&Add"));
        additions.menuAction()->setIconVisibleInMenu(false);
        const QStringList titles = thingTitles();
        for (int i = 0; i < titles.size(); ++i) {
            addCommand(additions, {titles[i]}, [=] { put({.kind = static_cast<ThingKind>(i)}); });
        }
        additions.addSeparator();
        addCommand(additions, {tr("3D &Model from a File…")}, [&own = driving, &shown = window] {
            if (const QString path =
                    askOpenPath(&shown, tr("Import a Model"),
                                tr("3D models (*.gltf *.glb *.obj *.fbx *.stl *.OBJ *.FBX *.STL)"));
                !path.isEmpty()) {
                importRoadsAndModels(own, {path}, shown);
            }
        });
        QMenu* again = additions.addMenu(tr("Model of This &Project"));
        QObject::connect(&additions, &QMenu::aboutToShow, again, [&document = driving.document(), again, put] {
            again->clear();
            for (const UserModel& model : document.project().models) {
                addCommand(*again, {toQt(model.name).replace('&', "&&")},
                           [put, name = model.name] { put({.model = name}); });
            }
            again->setEnabled(!again->isEmpty());
        });
        things->addTool(additions.menuAction())->setPopupMode(QToolButton::InstantPopup);
        QAction* remove = addCommand(menu, {tr("Remove")}, [props] { props->removeChosen(); });
        things->addTool(remove)->setProperty("worded", true);
        follow(remove, [=](const Project& project) { remove->setEnabled(!project.drive.props.empty()); });
    }

    void addExports(QMenu& menu, const Result<Renderer>& renderer) const {
        const auto withPicture = [&shown = view,
                                  &parent = window](const std::function<Status(const QImage&)>& use) {
            if (const Status done = shown.snapshot().and_then(use); !done) {
                showError(&parent, tr("The picture was not exported."), done.error());
            }
        };
        onView(addCommand(menu, {tr("Copy Image"), Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [=] {
            withPicture([](const QImage& picture) {
                QGuiApplication::clipboard()->setImage(picture);
                return Status();
            });
        }));
        onView(addCommand(
            menu, {tr("Export the &Picture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E},
            [withPicture, &parent = window] {
                if (const QString name =
                        askSavePath(&parent, tr("Export the Picture"), "drive", {tr("Picture (*.png)")});
                    !name.isEmpty()) {
                    withPicture([&](const QImage& picture) { return exportPicture(picture, toPath(name)); });
                }
            }));
        QAction* video =
            addCommand(menu, {tr("Export a &Video…")}, [&own = driving, renderer, &parent = window] {
                exportDriveVideo(own, renderer, parent);
            });
        follow(video, [&own = driving, video](const Project& /*project*/) {
            video->setEnabled(!own.document().linked());
        });
    }
};

} // namespace

void addDriveCommands(QMenu& menu, Driving& driving, const Result<Renderer>& renderer, QWidget& window) {
    // In a frame, which keeps its place in the panel while the picture has the whole screen.
    auto* view = new DriveWidget(driving, renderer);
    auto* frame = new QWidget;
    (new QVBoxLayout(frame))->setContentsMargins({});
    frame->layout()->addWidget(view);
    frame->setFocusProxy(view);
    const DriveMenu builder{driving, *view, *new Panel("drive", tr("Night drive"), frame, &window), window};
    new Panel("course", tr("Drive"), new CoursePanel(driving), &window);

    // These menus lie within another, so that their icons do not also go into the window's tool bar.
    builder.addTransport(*menu.addMenu(tr("&Car")));
    builder.addLights(*menu.addMenu(tr("&Light")));
    builder.addCameras(*menu.addMenu(tr("Ca&mera")));
    builder.addLooks(*menu.addMenu(tr("&Show")));
    addNightCommands(*menu.addMenu(tr("&Night")), driving, *view, window);
    menu.addSeparator();
    builder.addRoads(*menu.addMenu(tr("&Road")));
    builder.addThings(*menu.addMenu(tr("&Things")));
    menu.addSeparator();
    builder.addExports(menu, renderer);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(view, &QWidget::customContextMenuRequested, &menu,
                     [&menu, view](const QPoint& at) { menu.popup(view->mapToGlobal(at)); });
}

} // namespace beamwright
