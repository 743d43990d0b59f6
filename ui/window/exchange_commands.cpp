#include "ui/window/exchange_commands.h"

#include "core/analysis/beam_grid.h"
#include "core/formats/levels_table.h"
#include "core/formats/photometry_formats.h"
#include "core/lamp/level_edits.h"
#include "core/project/revision.h"
#include "ui/import/import_dialog.h"
#include "ui/import/option_form.h"
#include "ui/import/table_import.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMenu>

namespace beamwright {
namespace {

/// The choice of a module, where there is one, and what becomes of sources that a revision lacks.
void addRevisionFields(OptionForm& form, const Lamp& lamp, RevisionScope& scope) {
    form.addHeading(tr("Revision"));
    if (lamp.modules.size() > 1) {
        QStringList names{tr("All modules")};
        for (const Module& module : lamp.modules) {
            names << toQt(module.name);
        }
        form.addChoice({"module", tr("Replace"), tr("Which sources get the new photometry.")}, names,
                       scope.module);
    }
    form.addSwitch({"keepOthers", tr("Keep sources that have no file"), tr("Otherwise they go dark.")},
                   [&scope](bool on) { scope.keepOthers = on; });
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
               [this] { importDesign(askPhotometryFiles(window_, tr("Import Files, One per LED"))); });
    addCommand(fileMenu, {tr("Import &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I}, [this] {
        importDesign(askPhotometryFolder(window_, tr("Import a Folder with a File per LED")));
    });
    reimports_ = {addCommand(fileMenu, {tr("Re-i&mport Files…")},
                             [this] { reimport(askPhotometryFiles(window_, tr("Re-import Files"))); }),
                  addCommand(fileMenu, {tr("Re-import Fol&der…")},
                             [this] { reimport(askPhotometryFolder(window_, tr("Re-import a Folder"))); })};
    QAction* levelsIn = addCommand(fileMenu, {tr("Import &Levels…")}, [this] { importLevels(); });
    fileMenu.addSeparator();
    QAction* beamOut =
        addCommand(fileMenu, {tr("&Export Beam…"), Qt::CTRL | Qt::Key_E}, [this] { exportBeam(); });
    QAction* levelsOut = addCommand(fileMenu, {tr("Export Le&vels…")}, [this] { exportLevels(); });
    enableWhen(*workbench_, reimports_ + QList{levelsIn, beamOut, levelsOut},
               [this] { return hasSources(workbench_->document().design()); });
}

void ExchangeCommands::addModuleCommandsTo(QMenu& lampMenu) {
    const QString title = tr("Add Module");
    QAction* files = addCommand(lampMenu, {tr("Add Module from &Files…")},
                                [=, this] { importInto(askPhotometryFiles(window_, title)); });
    QAction* folder = addCommand(lampMenu, {tr("Add Module from F&older…")},
                                 [=, this] { importInto(askPhotometryFolder(window_, title)); });
    lampMenu.addActions(reimports_);
    enableWhen(*workbench_, {files, folder},
               [this] { return !workbench_->document().project().designs.empty(); });
}

void ExchangeCommands::importDesign(const QStringList& paths) {
    const std::optional<Module> module = askImport(*window_, paths, {tr("Import")});
    if (!module) {
        return;
    }
    workbench_->document().edit(tr("Import"), [&](Project& project, Focus& focus) {
        // A design that is still empty is waiting for just this.
        if (project.designs.empty() || hasSources(project.designs[focus.design])) {
            project.designs.push_back({.name = freeName(project.designs, module->name)});
            focus = {project.designs.size() - 1};
        }
        addModule(project.designs[focus.design], focus.lamps, *module);
    });
}

void ExchangeCommands::importInto(const QStringList& paths) {
    Document& document = workbench_->document();
    if (const auto module = askImport(*window_, paths, {tr("Add Module")})) {
        document.editDesign(tr("Add Module"),
                            [&](Design& design) { addModule(design, document.focus().lamps, *module); });
    }
}

void ExchangeCommands::reimport(const QStringList& paths) {
    Document& document = workbench_->document();
    RevisionScope scope{document.focus().design, document.focus().lamps};
    Project revised;
    const ImportPurpose purpose{tr("Re-import into %1").arg(toQt(document.design().name)),
                                [&](OptionForm& form) {
                                    addRevisionFields(
                                        form, document.design().lamps[sidesOf(scope.lamps).front()], scope);
                                },
                                [&](const Module& module, const Warn& warn) {
                                    revised = document.project();
                                    return applyRevision(revised, scope, module, warn);
                                }};
    if (askImport(*window_, paths, purpose)) {
        document.edit(tr("Re-import"), [&](Project& project, const Focus& /*focus*/) { project = revised; });
    }
}

void ExchangeCommands::importLevels() {
    Document& document = workbench_->document();
    DesignLevels imported;
    const auto read = [&, design = document.design()](const TextFile& file, const Warn& warn) {
        return readLevels(file, design, warn).map([&](DesignLevels&& levels) { imported = std::move(levels); });
    };
    if (!askAndReadTable(*window_, {tr("Import Levels"), tr("Levels"), true}, read)) {
        return;
    }
    document.editLevels(tr("Import Levels"), allSources(document.design(), document.focus().lamps),
                        [&](DesignLevels& levels) {
                            for (const Side side : sidesOf(document.focus().lamps)) {
                                levels[side] = imported[side];
                            }
                        });
}

void ExchangeCommands::exportLevels() {
    const Document& document = workbench_->document();
    const QString path = askSavePath(window_, tr("Export Levels"), suggestedName(document) + tr(" levels"),
                                     {tr("Levels (*.csv)")});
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
        if (format.write) {
            filters << QString("%1 (*%2)").arg(toQt(format.name), toQt(format.extension));
        }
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
