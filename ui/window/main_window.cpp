#include "ui/window/main_window.h"

#include "core/project/project_file.h"
#include "ui/help/start_page.h"
#include "ui/link/link_listener.h"
#include "ui/matrix/led_matrix.h"
#include "ui/panels/inspector.h"
#include "ui/panels/probe_list.h"
#include "ui/panels/project_tree.h"
#include "ui/panels/spot_list.h"
#include "ui/panels/view_panel.h"
#include "ui/pixels/matrix_sheets.h"
#include "ui/pixels/pixel_editor.h"
#include "ui/report/report_dialog.h"
#include "ui/sequence/script_editor.h"
#include "ui/sequence/sequence_inspector.h"
#include "ui/timeline/timeline.h"
#include "ui/timeline/track_area.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/wording.h"
#include "ui/window/beam_bar.h"
#include "ui/window/compare_commands.h"
#include "ui/window/design_commands.h"
#include "ui/window/dialog_bounds.h"
#include "ui/window/drive_commands.h"
#include "ui/window/drive_files.h"
#include "ui/window/enable_when.h"
#include "ui/window/exchange_commands.h"
#include "ui/window/help_commands.h"
#include "ui/window/level_commands.h"
#include "ui/window/link_commands.h"
#include "ui/window/look_commands.h"
#include "ui/window/menu_keys.h"
#include "ui/window/pixel_commands.h"
#include "ui/window/project_commands.h"
#include "ui/window/readout_bar.h"
#include "ui/window/recent_projects.h"
#include "ui/window/rule_commands.h"
#include "ui/window/sequence_commands.h"
#include "ui/window/track_commands.h"
#include "ui/window/transport_commands.h"
#include "ui/window/wiring_commands.h"
#include "ui/window/workspace.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QToolButton>
#include <QUndoStack>

namespace beamwright {
namespace {

QStringList localPaths(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Workbench& workbench, const Result<Renderer>& renderer)
    : workbench_(&workbench), projects_(new ProjectCommands(workbench, *this)),
      exchange_(new ExchangeCommands(workbench, *this)), driving_(new Driving(workbench.document(), this)) {
    setWindowIcon(iconOf("beamwright"));
    setAcceptDrops(true);
    setStatusBar(new ReadoutBar(workbench, this));
    new MenuKeys(this);
    new DialogBounds(this);
    addFileMenu();
    addEditMenu();
    auto* sequenceMenu = new QMenu(tr("&Sequence"), this);
    addLampMenu(*sequenceMenu);
    addSequenceMenu(*sequenceMenu);
    addDriveCommands(*menuBar()->addMenu(tr("&Drive")), *driving_, renderer, *this);
    addAnalyseMenu(renderer);
    addViewMenu(renderer);
    addHelpCommands(*menuBar()->addMenu(tr("&Help")), *this, renderer);

    connect(projects_, &ProjectCommands::leaving, this, [this] {
        findChild<LinkListener*>()->setRecording(false);
        if (driving_->isRecording()) {
            driving_->setRecording(false);
        }
    });

    // Commands with an icon have a button too.
    auto* bar = findChild<BeamBar*>();
    for (const QAction* menu : menuBar()->actions()) {
        for (QAction* action : menu->menu()->actions()) {
            if (!action->icon().isNull()) {
                bar->addAction(action);
            }
        }
    }
    connect(&workbench.document(), &Document::fileStateChanged, this, &MainWindow::showTitle);
    showTitle();
    workspace_->restore();
    findChild<MatrixSheets*>()->setFocus();
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    addCommand(menu, {tr("Start Pa&ge…"), Qt::CTRL | Qt::SHIFT | Qt::Key_H}, [this] { offerStart(); });
    projects_->addTo(menu);
    menu.addSeparator();
    exchange_->addTo(menu);
    menu.addSeparator();
    addCommand(menu, {tr("&Quit"), Qt::CTRL | Qt::Key_Q}, [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    const auto addHistory = [&](QAction* action, const char* icon, const QList<QKeySequence>& keys) {
        action->setIcon(iconOf(icon));
        action->setIconVisibleInMenu(false);
        action->setShortcuts(keys);
        menu.addAction(action);
    };
    const QUndoStack& history = workbench_->document().history();
    addHistory(history.createUndoAction(this, tr("&Undo")), "undo", {QKeySequence::Undo});
    addHistory(history.createRedoAction(this, tr("&Redo")), "redo",
               {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addSeparator();
    addClipboardCommands(menu, *workbench_, *this);
    menu.addSeparator();

    auto* sheets = new MatrixSheets(*workbench_);
    auto* panel = new Panel("matrix", tr("LED matrix"), sheets, this);
    panel->addTool(sheets->chooser());
    connect(sheets, &MatrixSheets::hasPixelsChanged, panel, &Panel::needsOtherRoom);
    for (QAction* action : addLevelCommands(menu, *workbench_, *this)) {
        panel->addTool(action)->setProperty("worded", true);
    }
    for (QWidget* sheet : std::array<QWidget*, 2>{&sheets->matrix(), &sheets->editor().canvas()}) {
        sheet->setContextMenuPolicy(Qt::ActionsContextMenu);
        sheet->addActions(menu.actions());
    }
}

void MainWindow::addLampMenu(QMenu& sequenceMenu) {
    QMenu& menu = *menuBar()->addMenu(tr("&Lamp"));
    addToolBar(new BeamBar(*workbench_, menu, this));
    menu.addSeparator();
    const ProjectTree::Menus menus{menu.addMenu(tr("&Design")), menu.addMenu(tr("&Module")),
                                   menu.addMenu(tr("&Function")), &sequenceMenu};
    addDesignCommands(*menus.design, *workbench_, *this);
    exchange_->addModuleCommandsTo(*menus.lamp);
    menus.lamp->addSeparator();
    addModuleCommands(*menus.lamp, *workbench_, *this);
    addFunctionCommands(*menus.function, *workbench_, *this);
    addPixelCommands(*menu.addMenu(tr("Pi&xels")), *workbench_, findChild<MatrixSheets*>()->editor(), *this);
    menu.addSeparator();
    addWiringCommands(menu, *workbench_, *this);
    addLinkCommands(menu, *workbench_, *this);

    new Panel("project", tr("Project"), new ProjectTree(*workbench_, menus), this);
    new Panel("inspector", tr("Inspector"), new Inspector(*workbench_), this);
}

void MainWindow::addSequenceMenu(QMenu& menu) {
    menuBar()->addMenu(&menu);
    auto* timeline = new Timeline(*workbench_);
    auto* panel = new Panel("timeline", tr("Timeline"), timeline, this);
    auto* script = new Panel("script", tr("Script"), new ScriptEditor(*workbench_), this);
    new Panel("sequence", tr("Sequence"), new SequenceInspector(*workbench_), this);

    addSequenceCommands(menu, *workbench_, *this);
    menu.addSeparator();
    QMenu& additions = *menu.addMenu(tr("&Add"));
    addTrackCommands(additions, *workbench_, [script] { script->reveal(); });
    QToolButton* add = panel->addTool(additions.menuAction());
    add->setPopupMode(QToolButton::InstantPopup);
    add->setProperty("worded", true);
    QMenu& edits = *menu.addMenu(tr("&Timeline"));
    addItemCommands(edits, *workbench_, *this);
    edits.addSeparator();
    addTransportCommands(*menu.addMenu(tr("&Play")), *workbench_, *panel);
    addScaleCommands(edits, *workbench_, timeline->scale(), *panel);
    addCommand(menu, {tr("Script &Editor")}, [script] { script->reveal(); });
    menu.addSeparator();
    addListCommands(menu, *workbench_, *this);

    timeline->tracks().setContextMenuPolicy(Qt::ActionsContextMenu);
    timeline->tracks().addActions(QList{additions.menuAction()} + edits.actions());
    connect(&timeline->tracks(), &TrackArea::trackOpened, this, [this, script] {
        if (workbench_->picks().indexIf(TrackKind::Scripted)) {
            script->reveal();
        } else {
            renameTrack(*workbench_, *this);
        }
    });
}

void MainWindow::addAnalyseMenu(const Result<Renderer>& renderer) {
    QMenu& menu = *menuBar()->addMenu(tr("&Analyse"));
    addRuleCommands(menu, *workbench_, *this);
    addCompareCommands(*menu.addMenu(tr("Co&mpare")), *workbench_, renderer, *this);
    QAction* report = addCommand(menu, {tr("&Write a Report…"), Qt::CTRL | Qt::Key_P, "report"},
                                 [this, renderer] { writeReportFrom(*workbench_, renderer, *this); });
    enableWhen(*workbench_, {report}, [this] { return hasSources(workbench_->document().design()); });
    menu.addSeparator();
    auto* spot = new Panel("spot", tr("LEDs at the spot"), new SpotList(*workbench_), this);
    const Attention& attention = workbench_->attention();
    QAction* pin = addCommand(menu, {tr("Pin the &Spot as a Probe"), Qt::CTRL | Qt::Key_B, "pin"}, [&, this] {
        if (const auto& picked = attention.spot()) {
            workbench_->pinProbe(*picked);
        }
    });
    pin->setEnabled(false);
    connect(&attention, &Attention::spotChanged, pin,
            [&attention, pin] { pin->setEnabled(attention.spot().has_value()); });
    spot->addTool(pin);
    new Panel("probes", tr("Probes"), new ProbeList(*workbench_, menu), this);
}

void MainWindow::addViewMenu(const Result<Renderer>& renderer) {
    QMenu& menu = *menuBar()->addMenu(tr("&View"));
    findChild<BeamBar*>()->addWorkspaceChoice(menu);
    menu.addSeparator();
    QList<ViewWidget*> views;
    for (const ViewKind kind : allViews) {
        auto* panel = new ViewPanel(*workbench_, kind, renderer, this);
        menu.addMenu(&panel->menu());
        views << &panel->view();
    }
    menu.addSeparator();
    addLookCommands(menu, *workbench_, views);
    menu.addSeparator();
    workspace_ = new Workspace(*this);
    workspace_->addTo(menu);
    connect(&workbench_->document(), &Document::changed, workspace_,
            [this] { workspace_->switchTo(workspaceOf(workbench_->document().focus())); });
}

void MainWindow::showTitle() {
    const Document& document = workbench_->document();
    const QString name = document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).fileName();
    setWindowTitle(tr("%1[*] – Beamwright").arg(name));
    setWindowModified(document.isModified());
}

void MainWindow::offerStart() {
    projects_->offerStart([this] {
        if (const QStringList folder = askPhotometryFolder(this, tr("Import a Lamp")); !folder.isEmpty()) {
            exchange_->importDesign(folder);
        }
    });
}

void MainWindow::start(const QStringList& paths) {
    if (!projects_->recover() && paths.isEmpty()) {
        // Somebody new sees the example first, with nothing in the way.
        if (recentProjects().isEmpty()) {
            showDone(*this,
                     tr("New here? Help > The First Hour is a tutorial, and Ctrl+Shift+P finds any command."),
                     std::chrono::seconds(30));
        } else if (isStartPageWanted()) {
            offerStart();
        }
    }
    // Work that was just recovered is not to be pushed aside by the file that it came from.
    const Document& document = workbench_->document();
    if (!paths.isEmpty() &&
        !(document.isModified() && QFileInfo(paths.front()) == QFileInfo(document.path()))) {
        openPaths(paths);
    }
}

void MainWindow::openPaths(const QStringList& paths) {
    if (paths.size() == 1 && isProjectFile(toPath(paths.front()))) {
        projects_->open(paths.front());
    } else if (std::ranges::any_of(paths, isRoadOrModel)) {
        // A model is often dropped together with its textures.
        QStringList chosen;
        std::ranges::copy_if(paths, std::back_inserter(chosen), isRoadOrModel);
        importRoadsAndModels(*driving_, chosen, *this);
    } else {
        exchange_->importDesign(paths);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(projects_->mayClose());
    if (event->isAccepted()) {
        workspace_->remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPaths(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Afterwards, so that the program that the files came from does not wait for our dialogs.
    QMetaObject::invokeMethod(
        this, [this, paths = localPaths(*event->mimeData())] { openPaths(paths); }, Qt::QueuedConnection);
}

} // namespace beamwright
