#include "ui/import/table_import.h"

#include "core/files/table_file.h"
#include "ui/import/notes_view.h"
#include "ui/import/option_form.h"
#include "ui/widgets/command.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace beamwright {
namespace {

/// A file, and how the last attempt to read it went.
struct TableReading {
    Path path;
    std::function<Status(const TextFile&, const Warn&)> read;
    TableHints hints;
    std::vector<Message> errors;
    std::vector<Message> warnings;

    /// False if it was cancelled.
    bool attempt(QWidget& parent) {
        errors = {{.cause = "The reading was cancelled."}};
        warnings.clear();
        return runWithProgress(&parent, tr("Reading…"), tr("The file was not read."), [&](const Progress&) {
            const Status status =
                readTableFile(path, hints, into(warnings)).and_then([&](const TextFile& file) {
                    return read(file, into(warnings));
                });
            errors = status ? std::vector<Message>() : std::vector{status.error()};
            return Status();
        });
    }
};

bool settleInDialog(QWidget& window, const TableKind& kind, TableReading& reading) {
    QDialog dialog(&window);
    dialog.setWindowTitle(kind.title);
    auto* notes = new NotesView;
    auto* form = new OptionForm;
    if (kind.hasLevels) {
        form->addChoice({"levelsIn", tr("Levels in"), tr("Whether 1 is one percent, or full.")},
                        {tr("Detect"), tr("Percent"), tr("Fractions")}, reading.hints.levels);
    }
    form->addTableHints(reading.hints, tr("Of a workbook: its name or its number."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* again = buttons->addButton(tr("&Read Again"), QDialogButtonBox::ResetRole);
    again->setAutoDefault(false);
    QPushButton* accept = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    accept->setDefault(true);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(notes, 1);
    column->addWidget(form);
    column->addWidget(buttons);
    dialog.resize(520, 310);

    const auto show = [&] {
        notes->showNotes(reading.errors, reading.warnings);
        accept->setEnabled(reading.errors.empty());
    };
    const auto retry = [&] {
        reading.attempt(dialog);
        show();
    };
    QObject::connect(form, &OptionForm::changed, &dialog, retry);
    QObject::connect(again, &QPushButton::clicked, &dialog, retry);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    show();
    const bool accepted = dialog.exec() == QDialog::Accepted;
    form->disconnect(&dialog); // A field that loses the keyboard as it goes would have the file read again.
    return accepted && reading.errors.empty();
}

} // namespace

std::optional<std::string> askAndReadTable(QWidget& window, const TableKind& kind,
                                           const std::function<Status(const TextFile&, const Warn&)>& read) {
    const QString path =
        askOpenPath(&window, kind.title, kind.name + " (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm)");
    TableReading reading{toPath(path), read};
    if (path.isEmpty() || !reading.attempt(window)) {
        return std::nullopt;
    }
    const bool isClear = reading.errors.empty() && reading.warnings.empty();
    return isClear || settleInDialog(window, kind, reading) ? std::optional(displayName(reading.path.stem()))
                                                            : std::nullopt;
}

} // namespace beamwright
