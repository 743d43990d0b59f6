#include "ui/window/design_commands.h"

#include "core/project/renaming.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/enable_when.h"

#include <QMenu>

#include <utility>

namespace beamwright {
namespace {

template <typename Item>
void eraseAt(std::vector<Item>& items, std::size_t index) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

void newDesign(Document& document, QWidget& window, const QString& title, Design design) {
    if (const auto name = askNewName(&window, title, document.project().designs, design.name)) {
        design.name = *name;
        document.edit(title, [&](Project& project, Focus& focus) {
            project.designs.push_back(design);
            focus.design = project.designs.size() - 1;
        });
    }
}

void newFunction(Document& document, QWidget& window, const QString& title, Function function) {
    if (const auto name = askNewName(&window, title, document.design().functions, function.name)) {
        function.name = *name;
        document.edit(title, [&](Project& project, Focus& focus) {
            std::vector<Function>& functions = project.designs[focus.design].functions;
            functions.push_back(function);
            focus.function = functions.size() - 1;
            focus.sequencing = false;
        });
    }
}

/// Goes round, so that one key leads through all.
std::size_t next(std::size_t index, std::size_t count) {
    return count == 0 ? 0 : (index + 1) % count;
}

/// The chosen lamps that have the chosen module.
std::vector<Side> sidesWithModule(Workbench& workbench) {
    std::vector<Side> sides;
    for (const Side side : sidesOf(workbench.document().focus().lamps)) {
        if (workbench.attention().module() < workbench.document().design().lamps[side].modules.size()) {
            sides.push_back(side);
        }
    }
    return sides;
}

} // namespace

void addDesignCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const auto rename = [&] {
        if (const auto name = askNameAmong(&window, tr("Rename Design"), document.project().designs,
                                           document.focus().design)) {
            document.edit(tr("Rename Design"), [&](Project& project, const Focus& focus) {
                renameDesign(project, focus.design, *name);
            });
        }
    };
    const auto remove = [&] {
        document.edit(tr("Delete Design"),
                      [](Project& project, Focus& focus) { eraseAt(project.designs, focus.design); });
    };
    addCommand(menu, {tr("&New Design…")},
               [&] { newDesign(document, window, tr("New Design"), {.name = "design"}); });
    enableWhen(
        workbench,
        {addCommand(menu, {tr("D&uplicate Design…")},
                    [&] { newDesign(document, window, tr("Duplicate Design"), document.design()); }),
         addCommand(menu, {tr("&Rename Design…")}, rename), addCommand(menu, {tr("&Delete Design")}, remove),
         addCommand(
             menu, {tr("Ne&xt Design"), Qt::CTRL | Qt::Key_D},
             [&] { document.focusDesign(next(document.focus().design, document.project().designs.size())); })},
        [&] { return !document.project().designs.empty(); });
}

void addFunctionCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const auto allOff = [&] {
        newFunction(document, window, tr("New Function"), {"function", uniformLevels(document.design(), 0.0F)});
    };
    const auto duplicate = [&] {
        const std::string name = document.design().functions.empty() ? "full" : document.functionName();
        newFunction(document, window, tr("Duplicate Function"), {name, document.levels()});
    };
    const auto rename = [&] {
        const std::size_t index = document.focus().function;
        if (const auto name =
                askNameAmong(&window, tr("Rename Function"), document.design().functions, index)) {
            document.edit(tr("Rename Function"), [&](Project& project, const Focus& focus) {
                renameFunction(project, focus.design, index, *name);
            });
        }
    };
    const auto remove = [&] {
        document.editDesign(tr("Delete Function"),
                            [&](Design& design) { eraseAt(design.functions, document.focus().function); });
    };
    const auto showNext = [&] {
        Focus focus = document.focus();
        focus.function = next(focus.function, document.design().functions.size());
        document.setFocus(focus);
    };
    enableWhen(workbench,
               {addCommand(menu, {tr("&New Function, All Off…")}, allOff),
                addCommand(menu, {tr("D&uplicate Function…")}, duplicate)},
               [&] { return hasSources(document.design()); });
    enableWhen(workbench,
               {addCommand(menu, {tr("&Rename Function…")}, rename),
                addCommand(menu, {tr("&Delete Function")}, remove),
                addCommand(menu, {tr("Ne&xt Function"), Qt::CTRL | Qt::Key_F}, showNext)},
               [&] { return !document.design().functions.empty() && !document.focus().sequencing; });
}

void addModuleCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const auto editModules = [&](const QString& label,
                                 const std::function<void(Design&, Side, std::size_t)>& change) {
        document.editDesign(label, [&](Design& design) {
            for (const Side side : sidesWithModule(workbench)) {
                change(design, side, workbench.attention().module());
            }
        });
    };
    const auto rename = [&, editModules] {
        const Module& shown =
            document.design().lamps[sidesWithModule(workbench).at(0)].modules[workbench.attention().module()];
        if (const auto name =
                askName(&window, tr("Rename Module"), shown.name, [](const std::string&) { return false; })) {
            editModules(tr("Rename Module"), [&](Design& design, Side side, std::size_t module) {
                design.lamps[side].modules[module].name = *name;
            });
        }
    };
    enableWhen(workbench,
               {addCommand(menu, {tr("&Rename Module…")}, rename),
                addCommand(menu, {tr("De&lete Module")},
                           [editModules] { editModules(tr("Delete Module"), removeModule); })},
               [&] { return !sidesWithModule(workbench).empty(); });
}

} // namespace beamwright
