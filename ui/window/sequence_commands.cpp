#include "ui/window/sequence_commands.h"

#include "core/formats/can_replay.h"
#include "core/formats/image_list.h"
#include "core/formats/list_export.h"
#include "core/formats/list_reader.h"
#include "core/formats/traffic_reader.h"
#include "core/project/renaming.h"
#include "core/sequence/sequence_edits.h"
#include "ui/import/table_import.h"
#include "ui/sequence/list_dialog.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QFileInfo>
#include <QMenu>

namespace beamwright {
namespace {

void openNewSequence(Document& document, const QString& label, Sequence sequence) {
    document.edit(label, [&](Project& project, Focus& focus) {
        sequence.name = freeName(project.sequences, checkName(sequence.name) ? sequence.name : "sequence");
        project.sequences.push_back(std::move(sequence));
        focus.sequence = project.sequences.size() - 1;
        focus.sequencing = true;
    });
}

void askForNewSequence(Document& document, QWidget& window, const QString& title, Sequence sequence) {
    if (const auto name = askNewName(&window, title, document.project().sequences, sequence.name)) {
        sequence.name = *name;
        openNewSequence(document, title, std::move(sequence));
    }
}

void importTraffic(Document& document, QWidget& window) {
    std::vector<RoadUser> users;
    const auto read = [&](const TextFile& file, const Warn& /*warn*/) {
        return readTraffic(file).map([&](std::vector<RoadUser>&& all) { users = std::move(all); });
    };
    if (const auto name = askAndReadTable(window, {tr("Import Traffic"), tr("Traffic")}, read)) {
        openNewSequence(document, tr("Import Traffic"), sequenceOfTraffic(*name, std::move(users)));
    }
}

void openRecording(Document& document, const QString& label, const std::string& name,
                   const std::shared_ptr<const Recording>& recording) {
    Sequence sequence{.name = name, .duration = 0.0};
    addRecording(sequence, 0.0, name, recording);
    openNewSequence(document, label, std::move(sequence));
}

void importCanLog(Document& document, QWidget& window) {
    const QString title = tr("Import CAN Log");
    const Path log = toPath(askOpenPath(&window, title, tr("CAN log (*.asc *.log *.ASC *.LOG)")));
    if (log.empty()) {
        return;
    }
    std::error_code absent;
    const Path dbc =
        std::filesystem::exists(dbcBeside(log), absent)
            ? dbcBeside(log)
            : toPath(askOpenPath(&window, tr("The Log's Database"), tr("CAN database (*.dbc *.DBC)")));
    std::shared_ptr<const Recording> recording;
    std::vector<Message> warnings;
    const auto read = [&, design = document.design()](const Progress& /*progress*/) {
        return replayCanFiles(log, dbc, design, into(warnings)).map([&](const auto& levels) {
            recording = levels;
        });
    };
    if (!dbc.empty() &&
        runWithProgress(&window, tr("Reading the log…"), tr("The log was not imported."), read)) {
        openRecording(document, title, displayName(log.stem()), recording);
        if (!warnings.empty()) {
            showWarnings(&window, tr("The log was imported."), warnings);
        }
    }
}

/// As a sequence of its own, or else into the open one at the playhead.
void importList(Document& document, QWidget& window, bool asNew) {
    std::shared_ptr<const Recording> recording;
    const auto read = [&, design = document.design()](const TextFile& file, const Warn& warn) {
        return readList(file, design, warn).map([&](const auto& list) { recording = list; });
    };
    const auto name = askAndReadTable(window, {tr("Import Intensity List"), tr("Intensity list"), true}, read);
    if (name && asNew) {
        openRecording(document, tr("Import Intensity List"), *name, recording);
    } else if (name) {
        document.editSequence(tr("Insert Intensity List"), [&](Sequence& sequence) {
            addRecording(sequence, timeOfTick(document.playhead()), *name, recording);
        });
    }
}

void exportIntensityList(Workbench& workbench, QWidget& window) {
    workbench.playback().setPlaying(false);
    const Design design = workbench.document().design();
    const Sequence sequence = *workbench.document().sequence();
    const auto choice = askListChoice(&window, design);
    if (!choice) {
        return;
    }
    const QString path =
        askSavePath(&window, tr("Export Intensity List"), toQt(design.name + " " + sequence.name),
                    {QString("%1 (*%2)").arg(toQt(choice->format.name), toQt(choice->format.extension))});
    const QString dbc = path.section('.', 0, -2) + ".dbc";
    if (path.isEmpty() || (isCanLog(toPath(path)) && !mayReplace(&window, tr("Export Intensity List"), dbc))) {
        return;
    }
    Tally tally;
    const auto write = [&](const Progress& progress) {
        return Sequencer::make(design, sequence)
            .and_then([&](const Sequencer& sequencer) {
                return exportList(sequencer, choice->options, toPath(path), progress);
            })
            .map([&](const Tally& figures) { tally = figures; });
    };
    if (!runWithProgress(&window, tr("Exporting the list…"), tr("The list was not exported."), write)) {
        return;
    }
    showDone(window, tr("Wrote %1 ticks to %2.")
                         .arg(tally.ticks)
                         .arg(choice->format.writer == nullptr ? toQt(displayName(imageFolderOf(toPath(path))))
                                                               : path));
    if (tally.ticksOverLimit > 0) {
        showWarnings(&window, tr("The list was exported. Please note:"),
                     {{.cause = tr("Its light is over a glare limit in %1 of %2 ticks.")
                                    .arg(tally.ticksOverLimit)
                                    .arg(tally.ticks)
                                    .toStdString()}});
    }
}

} // namespace

void addSequenceCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const auto create = [&] {
        Sequence sequence{.name = "sequence"};
        if (const std::vector<Function>& functions = document.design().functions; !functions.empty()) {
            sequence.cues = {
                {.name = functions[indexOf(functions, sequence.settings.lowFunction).value_or(0)].name}};
        }
        sequence.keys(CarTrack::Speed) = {{0.0, usualSpeed}};
        askForNewSequence(document, window, tr("New Sequence"), std::move(sequence));
    };
    const auto rename = [&] {
        if (const auto name = askNameAmong(&window, tr("Rename Sequence"), document.project().sequences,
                                           document.focus().sequence)) {
            document.edit(tr("Rename Sequence"), [&](Project& project, const Focus& focus) {
                renameSequence(project, focus.sequence, *name);
            });
        }
    };
    const auto remove = [&] {
        document.edit(tr("Delete Sequence"), [](Project& project, const Focus& focus) {
            project.sequences.erase(project.sequences.begin() + static_cast<std::ptrdiff_t>(focus.sequence));
        });
    };
    addCommand(menu, {tr("&New Sequence…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N}, create);
    enableWhen(workbench,
               {addCommand(menu, {tr("D&uplicate Sequence…")},
                           [&] {
                               askForNewSequence(document, window, tr("Duplicate Sequence"),
                                                 *document.sequence());
                           }),
                addCommand(menu, {tr("Rena&me Sequence…")}, rename),
                addCommand(menu, {tr("&Delete Sequence")}, remove)},
               [&] { return document.sequence() != nullptr; });
}

void addListCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    addCommand(menu, {tr("Import Tra&ffic…")}, [&] { importTraffic(document, window); });
    enableWhen(workbench,
               {addCommand(menu, {tr("&Import Intensity List…")}, [&] { importList(document, window, true); }),
                addCommand(menu, {tr("Import &CAN Log…")}, [&] { importCanLog(document, window); })},
               [&] { return hasSources(document.design()); });
    enableWhen(workbench,
               {addCommand(menu, {tr("In&sert Intensity List at the Playhead…")},
                           [&] { importList(document, window, false); }),
                addCommand(menu, {tr("E&xport Intensity List…"), Qt::CTRL | Qt::SHIFT | Qt::Key_X},
                           [&] { exportIntensityList(workbench, window); })},
               [&] { return document.sequence() != nullptr && hasSources(document.design()); });
}

} // namespace beamwright
