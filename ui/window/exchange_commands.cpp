#include "ui/window/exchange_commands.h"

#include "core/analysis/beam_grid.h"
#include "core/formats/levels_table.h"
#include "core/formats/module_import.h"
#include "core/formats/photometry_formats.h"
#include "core/lamp/level_edits.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QFileDialog>
#include <QMenu>

namespace beamwright {
namespace {

QString levelsFilter() {
    return QObject::tr("Levels (*.csv)");
}

QString suggestedName(const Document& document) {
    const bool named = !document.design().functions.empty();
    return toQt(document.design().name + (named ? " " + document.functionName() : ""));
}

} // namespace

ExchangeCommands::ExchangeCommands(Workbench& workbench, QWidget& window)
    : QObject(&window), workbench_(&workbench), window_(&window) {}

void ExchangeCommands::addTo(QMenu& fileMenu) {
    addCommand(fileMenu, {tr("&Import Files…"), Qt::CTRL | Qt::Key_I, "import"},
               [this] { importDesign(askFiles()); });
    addCommand(fileMenu, {tr("Import &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I},
               [this] { importDesign(askFolder()); });
    QAction* levelsIn = addCommand(fileMenu, {tr("Import &Levels…")}, [this] { importLevels(); });
    fileMenu.addSeparator();
    QAction* beamOut =
        addCommand(fileMenu, {tr("&Export Beam…"), Qt::CTRL | Qt::Key_E}, [this] { exportBeam(); });
    QAction* levelsOut = addCommand(fileMenu, {tr("Export Le&vels…")}, [this] { exportLevels(); });
    enableWhen(*workbench_, {levelsIn, beamOut, levelsOut},
               [this] { return hasSources(workbench_->document().design()); });
}

void ExchangeCommands::addModuleCommandsTo(QMenu& lampMenu) {
    auto* mirror = new QAction(tr("M&irror Added Modules"), this);
    mirror->setCheckable(true);
    QAction* files = addCommand(lampMenu, {tr("Add Module from &Files…")},
                                [=, this] { importInto(askFiles(), mirror->isChecked()); });
    QAction* folder = addCommand(lampMenu, {tr("Add Module from F&older…")},
                                 [=, this] { importInto(askFolder(), mirror->isChecked()); });
    lampMenu.addAction(mirror);
    enableWhen(*workbench_, {files, folder, mirror},
               [this] { return !workbench_->document().project().designs.empty(); });
}

QStringList ExchangeCommands::askFiles() {
    QStringList paths = QFileDialog::getOpenFileNames(window_, tr("Import Files, One per LED"), lastFolder(),
                                                      photometryFilter() + tr(";;All files (*)"));
    if (!paths.isEmpty()) {
        rememberFolderOf(paths.front());
    }
    return paths;
}

QStringList ExchangeCommands::askFolder() {
    const QString path =
        QFileDialog::getExistingDirectory(window_, tr("Import a Folder with a File per LED"), lastFolder());
    if (path.isEmpty()) {
        return {};
    }
    rememberFolderOf(path);
    return {path};
}

void ExchangeCommands::readModule(const QStringList& paths, bool mirror,
                                  const std::function<void(const Module&)>& add) {
    std::vector<Path> files;
    for (const QString& path : paths) {
        files.push_back(toPath(path));
    }
    ImportedModule imported;
    const auto read = [&](const Progress& progress) {
        return importModule(files, {mirror}, progress).map([&](ImportedModule&& all) {
            imported = std::move(all);
        });
    };
    if (files.empty() ||
        !runWithProgress(window_, tr("Importing photometry…"), tr("Nothing was imported."), read)) {
        return;
    }
    add(imported.module);
    if (!imported.warnings.empty()) {
        showWarnings(window_, tr("The import is done. Please note:"), imported.warnings);
    }
}

void ExchangeCommands::importDesign(const QStringList& paths) {
    readModule(paths, false, [this](const Module& module) {
        workbench_->document().edit(tr("Import"), [&](Project& project, Focus& focus) {
            // A design that is still empty is waiting for just this.
            if (project.designs.empty() || hasSources(project.designs[focus.design])) {
                project.designs.push_back({.name = freeName(project.designs, module.name)});
                focus = {project.designs.size() - 1};
            }
            addModule(project.designs[focus.design], focus.lamps, module);
        });
    });
}

void ExchangeCommands::importInto(const QStringList& paths, bool mirror) {
    readModule(paths, mirror, [this](const Module& module) {
        Document& document = workbench_->document();
        document.editDesign(tr("Add Module"),
                            [&](Design& design) { addModule(design, document.focus().lamps, module); });
    });
}

void ExchangeCommands::importLevels() {
    const QString path = askOpenPath(window_, tr("Import Levels"), levelsFilter());
    if (path.isEmpty()) {
        return;
    }
    Document& document = workbench_->document();
    const auto read = readLevelsFile(toPath(path), document.design());
    if (!read) {
        showError(window_, tr("The levels were not imported."), read.error());
        return;
    }
    document.editLevels(tr("Import Levels"), allSources(document.design(), document.focus().lamps),
                        [&](DesignLevels& levels) {
                            for (const Side side : sidesOf(document.focus().lamps)) {
                                levels[side] = (*read)[side];
                            }
                        });
}

void ExchangeCommands::exportLevels() {
    const Document& document = workbench_->document();
    const QString path =
        askSavePath(window_, tr("Export Levels"), suggestedName(document) + tr(" levels"), {levelsFilter()});
    if (path.isEmpty()) {
        return;
    }
    if (const Status written = writeFile(toPath(path), writeLevels(document.design(), document.levels()));
        !written) {
        showError(window_, tr("The levels were not exported."), written.error());
    }
}

void ExchangeCommands::exportBeam() {
    QStringList filters;
    for (const PhotometryFormat& format : photometryFormats()) {
        filters << QString("%1 (*%2)").arg(toQt(format.name), toQt(format.extension));
    }
    const Document& document = workbench_->document();
    const LampChoice lamps = document.focus().lamps;
    const QString path = askSavePath(window_, tr("Export the Beam: %1").arg(lampsOverAnglesText(lamps)),
                                     suggestedName(document), filters);
    if (path.isEmpty()) {
        return;
    }
    std::vector<Message> warnings;
    const auto write =
        [&warnings, beam = workbench_->lighting().overAngles, file = toPath(path),
         title = describeBeam(document.design(), document.functionName(), lamps)](const Progress& progress) {
            return onOneGrid(beam, progress).and_then([&](const Distribution& whole) {
                warnings = resamplingWarnings(beam, whole);
                return writePhotometry(file, whole, title);
            });
        };
    if (runWithProgress(window_, tr("Exporting the beam…"), tr("The beam was not exported."), write) &&
        !warnings.empty()) {
        showWarnings(window_, tr("The beam was exported. Please note:"), warnings);
    }
}

} // namespace beamwright
