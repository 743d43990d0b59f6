#include "ui/window/link_commands.h"

#include "ui/link/link_dialog.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"

#include <QLabel>
#include <QMainWindow>
#include <QStatusBar>

namespace beamwright {

void addLinkCommands(QMenu& menu, Workbench& workbench, QMainWindow& window) {
    auto* dialog = new LinkDialog(workbench, window);
    addCommand(menu, {tr("Live Lin&k…")}, [dialog] {
        dialog->show();
        dialog->activateWindow();
    });
    auto* summary = new QLabel;
    summary->setObjectName("linkSummary");
    window.statusBar()->addPermanentWidget(summary);
    summary->hide();
    QObject::connect(dialog, &LinkDialog::summaryChanged, summary, [summary](const QString& text) {
        summary->setText(text);
        summary->setVisible(!text.isEmpty());
    });
    QObject::connect(&workbench.document(), &Document::levelsLinked, &window, [&window] {
        showDone(window,
                 tr("The levels come from the live link. Switch it off under Lamp > Live Link to edit them."));
    });
}

} // namespace beamwright
