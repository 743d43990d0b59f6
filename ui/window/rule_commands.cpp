#include "ui/window/rule_commands.h"

#include "core/report/rule_listings.h"
#include "ui/checks/fit_dialog.h"
#include "ui/checks/robustness_dialog.h"
#include "ui/checks/rule_panel.h"
#include "ui/checks/track_dialog.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMenu>
#include <QToolButton>

namespace beamwright {
namespace {

QAction* addRuleFlag(QMenu& menu, Document& document, const CommandSpec& spec, bool RuleSettings::*flag) {
    QAction* action = addSwitch(menu, spec, [&document, flag, text = QString(spec.text).remove('&')](bool on) {
        document.edit(tr("Switch %1").arg(text),
                      [&](Project& project, const Focus& /*focus*/) { project.rules.*flag = on; });
    });
    QObject::connect(&document, &Document::changed, action,
                     [&document, action, flag] { action->setChecked(document.project().rules.*flag); });
    return action;
}

void importRules(Workbench& workbench, QWidget& window) {
    const QString path = askOpenPath(&window, tr("Add a Rule File"), tr("Rules (*.json)"));
    if (path.isEmpty()) {
        return;
    }
    RuleSettings rules = workbench.document().project().rules;
    const Status added = readRuleFile(toPath(path)).and_then([&](const SharedRuleFile& file) {
        rules.chosen[workbench.ruleSubject()] = file->rules.front().id;
        return addRuleFile(rules.files, file);
    });
    if (added) {
        workbench.document().edit(tr("Add a Rule File"),
                                  [&](Project& project, const Focus& /*focus*/) { project.rules = rules; });
    } else {
        showError(&window, tr("The rules were not added."), added.error());
    }
}

void removeRules(Workbench& workbench) {
    const Rule* shown = &workbench.rule();
    workbench.document().edit(tr("Remove a Rule File"), [&](Project& project, const Focus& /*focus*/) {
        RuleSettings& rules = project.rules;
        std::erase_if(rules.files, [&](const SharedRuleFile& file) {
            return findRule(shown->id, {&file, 1}) == shown;
        });
        std::erase_if(rules.chosen,
                      [&](const auto& entry) { return findRule(entry.second, rules.files) == nullptr; });
    });
}

/// Over the right column, so that the views and the matrix show the preview.
void fitLevels(Workbench& workbench, QWidget& window) {
    FitDialog dialog(workbench, &window);
    dialog.adjustSize();
    dialog.move(window.mapToGlobal(QPoint(window.width() - dialog.width() - 8, 70)));
    dialog.exec();
}

} // namespace

void addRuleCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    auto* panel = new Panel("rules", tr("Rule check"), new RulePanel(workbench), &window);
    addCommand(menu, {tr("Rule &Check"), Qt::Key_F4}, [panel] { panel->reveal(); });

    QMenu& options = *menu.addMenu(tr("R&ules"));
    panel->addTool(
        addRuleFlag(options, document, {tr("&Aim and Use the Tolerances"), {}, "aim"}, &RuleSettings::reaim));
    panel->addTool(addRuleFlag(options, document, {tr("&Points and Zones on the Plot"), {}, "zones"},
                               &RuleSettings::onPlot));
    options.addSeparator();
    addCommand(options, {tr("Add a Rule &File…")}, [&] { importRules(workbench, window); });
    enableWhen(workbench,
               {addCommand(options, {tr("&Remove This Rule's File")}, [&] { removeRules(workbench); })},
               [&] { return findRule(workbench.rule().id) == nullptr; });
    QAction* table = addCommand(options, {tr("&Export the Table…")}, [&] {
        exportListing(&window, checkListing(workbench.rule(), workbench.checks()));
    });

    QAction* fit = addCommand(menu, {tr("&Fit Levels…"), Qt::CTRL | Qt::SHIFT | Qt::Key_F},
                              [&] { fitLevels(workbench, window); });
    fit->setIconText(tr("Fit…"));
    panel->addTool(fit)->setProperty("worded", true);
    QAction* robustness =
        addCommand(menu, {tr("R&obustness…")}, [&] { RobustnessDialog(workbench, &window).exec(); });
    QAction* track = addCommand(menu, {tr("&Track Tests…")}, [&] {
        if (TrackDialog dialog(document, &window); dialog.run()) {
            dialog.exec();
        }
    });
    panel->widget()->setContextMenuPolicy(Qt::ActionsContextMenu);
    panel->widget()->addActions(options.actions() + QList{fit, robustness});

    const auto isLit = [&] { return !lampsInTurn(document.design(), document.focus().lamps, {}).empty(); };
    enableWhen(workbench, {table, robustness, track}, isLit);
    enableWhen(workbench, {fit}, [&document, isLit] { return isLit() && !document.focus().sequencing; });
}

} // namespace beamwright
