#include "ui/window/level_commands.h"

#include "core/formats/level_block.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLocale>
#include <QMenu>

namespace beamwright {
namespace {

NumberQuestion percent(const QString& label, double value, double most = 100.0) {
    return {{label, "%", {0.0, most}, 1, 1.0}, value};
}

float shareOf(double percent) {
    return static_cast<float>(percent / 100.0);
}

/// The commands on the selection. It holds only references, so each action keeps a copy.
struct LevelCommands {
    Document& document;
    const Selection& selection;
    QWidget& window;

    [[nodiscard]] double percentOf(SourceId source) const {
        return 100.0 * effectiveLevel(document.design(), document.levels(), source);
    }

    void set() const {
        if (const auto answer =
                askNumbers(&window, tr("Set Levels"), {percent(tr("Level"), percentOf(selection.front()))})) {
            document.editLevels(tr("Set Levels"), selection, [&](DesignLevels& levels) {
                setLevels(levels, selection, shareOf(answer->front()));
            });
        }
    }

    void scale() const {
        if (const auto answer =
                askNumbers(&window, tr("Scale Levels"), {percent(tr("Scale to"), 100.0, 10000.0)})) {
            document.editLevels(tr("Scale Levels"), selection, [&](DesignLevels& levels) {
                scaleLevels(levels, selection, shareOf(answer->front()));
            });
        }
    }

    void ramp() const {
        const auto answer = askNumbers(&window, tr("Ramp Levels"),
                                       {percent(tr("Left end"), percentOf(selection.front())),
                                        percent(tr("Right end"), percentOf(selection.back()))});
        if (answer) {
            document.editLevels(tr("Ramp Levels"), selection, [&](DesignLevels& levels) {
                rampLevels(levels, document.design(), selection, shareOf(answer->at(0)),
                           shareOf(answer->at(1)));
            });
        }
    }

    void mirror() const {
        document.editLevels(tr("Mirror Levels"), selection,
                            [&](DesignLevels& levels) { mirrorLevels(levels, document.design(), selection); });
    }

    void solo() const {
        document.editLevels(
            tr("Solo LEDs"), allSources(document.design(), document.focus().lamps),
            [&](DesignLevels& levels) { soloLevels(levels, selection, document.focus().lamps); });
    }

    void switchOff() const {
        document.editLevels(tr("Switch LEDs Off"), selection,
                            [&](DesignLevels& levels) { setLevels(levels, selection, 0.0F); });
    }

    void copyAcross() const {
        document.editLevels(tr("Copy to the Other Lamp"), {}, [&](DesignLevels& levels) {
            copyToOtherLamp(levels, selection, selection.front().side);
        });
    }

    void copy() const {
        const char mark = QLocale().decimalPoint() == "," ? ',' : '.';
        QGuiApplication::clipboard()->setText(
            toQt(writeLevelBlock(document.design(), document.levels(), selection, mark)));
    }

    void paste() const {
        const auto pasted = pasteLevelBlock(QGuiApplication::clipboard()->text().toStdString(),
                                            document.design(), document.levels(), selection);
        if (pasted) {
            document.editLevels(tr("Paste Levels"), selection, [&](DesignLevels& levels) { levels = *pasted; });
        } else {
            showError(&window, tr("Nothing was pasted."), pasted.error());
        }
    }
};

using Entry = std::pair<CommandSpec, void (LevelCommands::*)() const>;

QList<QAction*> addEntries(QMenu& menu, Workbench& workbench, QWidget& window,
                           const std::vector<Entry>& entries) {
    const LevelCommands commands{workbench.document(), workbench.attention().selection(), window};
    QList<QAction*> actions;
    for (const Entry& entry : entries) {
        actions << addCommand(menu, entry.first, [commands, run = entry.second] { (commands.*run)(); });
    }
    enableWhen(workbench, actions, [commands] { return !commands.selection.empty(); });
    return actions;
}

} // namespace

void addClipboardCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    addEntries(menu, workbench, window,
               {{{tr("&Copy Levels"), QKeySequence::Copy}, &LevelCommands::copy},
                {{tr("&Paste Levels"), QKeySequence::Paste}, &LevelCommands::paste}});
    addCommand(menu, {tr("Select &All LEDs"), QKeySequence::SelectAll}, [&] {
        workbench.attention().select(
            allSources(workbench.document().design(), workbench.document().focus().lamps));
    });
}

QList<QAction*> addLevelCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    QList<QAction*> actions =
        addEntries(menu, workbench, window,
                   {{{tr("&Set…"), Qt::CTRL | Qt::Key_L}, &LevelCommands::set},
                    {{tr("Sca&le…"), Qt::CTRL | Qt::Key_K}, &LevelCommands::scale},
                    {{tr("Ra&mp…"), Qt::CTRL | Qt::Key_R}, &LevelCommands::ramp},
                    {{tr("M&irror"), Qt::CTRL | Qt::Key_M}, &LevelCommands::mirror},
                    {{tr("Sol&o"), Qt::CTRL | Qt::Key_J}, &LevelCommands::solo},
                    {{tr("O&ff"), QKeySequence::Delete}, &LevelCommands::switchOff},
                    {{tr("Copy to O&ther Lamp"), Qt::CTRL | Qt::Key_T}, &LevelCommands::copyAcross}});
    // Delete means something else in other panels, so it acts only in the widget that holds this action.
    for (QAction* action : actions) {
        if (action->shortcut() == QKeySequence::Delete) {
            action->setShortcutContext(Qt::WidgetShortcut);
        }
    }
    return actions;
}

} // namespace beamwright
