#include "ui/window/wiring_commands.h"

#include "core/formats/wiring_table.h"
#include "ui/import/table_import.h"
#include "ui/panels/wiring_editor.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMainWindow>
#include <QToolButton>

namespace beamwright {

void addWiringCommands(QMenu& menu, Workbench& workbench, QMainWindow& window) {
    Document& document = workbench.document();
    const auto read = [&] {
        Design wired;
        const auto take = [&, design = document.design()](const TextFile& file, const Warn& /*warn*/) {
            return readWiring(file, design).map([&](Design&& changed) { wired = std::move(changed); });
        };
        if (askAndReadTable(window, {tr("Import Wiring"), tr("Wiring")}, take)) {
            document.editDesign(tr("Import Wiring"), [&](Design& design) { design = wired; });
        }
    };
    const auto write = [&] {
        const QString path = askSavePath(&window, tr("Export Wiring"),
                                         toQt(document.design().name) + tr(" wiring"), {tr("Wiring (*.csv)")});
        if (const Status written =
                path.isEmpty() ? Status() : writeFile(toPath(path), writeWiring(document.design()));
            !written) {
            showError(&window, tr("The wiring was not exported."), written.error());
        }
    };
    auto* panel = new Panel("wiring", tr("Wiring"), new WiringEditor(workbench), &window);
    addCommand(menu, {tr("&Wiring and Power"), Qt::CTRL | Qt::SHIFT | Qt::Key_W}, [panel] { panel->reveal(); });
    const QList<QAction*> files{addCommand(menu, {tr("&Import Wiring…")}, read),
                                addCommand(menu, {tr("&Export Wiring…")}, write)};
    enableWhen(workbench, files, [&] { return hasSources(document.design()); });
    files[0]->setIconText(tr("Import…"));
    files[1]->setIconText(tr("Export…"));
    for (QAction* action : files) {
        panel->addTool(action)->setProperty("worded", true);
    }
}

} // namespace beamwright
