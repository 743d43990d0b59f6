#include "ui/report/report_dialog.h"

#include "ui/document/workbench.h"
#include "ui/report/report_files.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>

namespace beamwright {
namespace {

constexpr const char* authorKey = "report/author";

ReportRequest requestFor(Workbench& workbench) {
    const Document& document = workbench.document();
    ReportRequest request{
        .project = document.project(),
        .beam = {document.design(), document.functionName(), document.levels(), document.moment()},
        .lamps = document.focus().lamps,
        .rules = {workbench.rule()},
        .reaim = document.project().rules.reaim};
    if (const Sequence* sequence = document.sequence()) {
        request.beam.sequence = *sequence;
    }
    if (const auto& [path, stamp] = document.origin();
        !document.isModified() && !path.empty() && stampOf(path) == stamp) {
        request.inputs = {path};
    } else {
        request.origin = "The project had not been saved as it stood, so no file is named.";
    }
    request.sections = sectionsThatApply(request);
    return request;
}

QListWidget* ruleList(const std::vector<const Rule*>& rules, const std::string& chosen) {
    auto* list = new QListWidget;
    list->setObjectName("reportRules");
    list->setMinimumWidth(400);
    for (const Rule* rule : rules) {
        auto* item = new QListWidgetItem(toQt(rule->name), list);
        item->setCheckState(rule->id == chosen ? Qt::Checked : Qt::Unchecked);
        if (rule->id == chosen) {
            list->setCurrentItem(item);
        }
    }
    return list;
}

/// Edits the request. Returns whether the tables are wanted too, or nothing if cancelled.
std::optional<bool> askContents(ReportRequest& request, QWidget& window) {
    QDialog dialog(&window);
    dialog.setWindowTitle(tr("Report on %1").arg(toQt(request.beam.title())));
    auto* title = new QLineEdit(tr("Headlamp report"));
    auto* author = new QLineEdit(QSettings().value(authorKey).toString());
    title->setObjectName("reportTitle");
    const std::vector<const Rule*> rules = allRules(request.project.rules.files);
    QListWidget* list = ruleList(rules, request.rules.front().id);
    auto* grid = new QGridLayout;
    std::vector<QCheckBox*> boxes;
    for (int i = 0; i < std::ssize(sectionNames.spellings); ++i) {
        const auto section = static_cast<Section>(i);
        QCheckBox* box = boxes.emplace_back(new QCheckBox(titleOf(section)));
        box->setObjectName("section-" + toQt(sectionNames.of(section)));
        box->setChecked(request.sections.contains(section));
        box->setEnabled(box->isChecked());
        grid->addWidget(box, i % 7, i / 7);
    }
    auto* tables = new QCheckBox(tr("Also write every table as CSV, in a folder beside it"));
    tables->setObjectName("reportTables");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Write…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Title"), title);
    form->addRow(tr("&Prepared by"), author);
    form->addRow(tr("&Rules"), list);
    form->addRow(tr("Sections"), grid);
    form->addRow(tr("Tables"), tables);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }

    QSettings().setValue(authorKey, author->text());
    request.title = title->text().trimmed().toStdString();
    request.author = author->text().trimmed().toStdString();
    std::erase_if(request.sections,
                  [&](Section section) { return !boxes[static_cast<std::size_t>(section)]->isChecked(); });
    // The panel's rule stays first, since robustness is studied under that one.
    const std::string first = std::exchange(request.rules, {}).front().id;
    for (int i = 0; i < list->count(); ++i) {
        if (list->item(i)->checkState() == Qt::Checked) {
            request.rules.insert(rules[i]->id == first ? request.rules.begin() : request.rules.end(),
                                 *rules[i]);
        }
    }
    return tables->isChecked();
}

} // namespace

void writeReportFrom(Workbench& workbench, const Result<Renderer>& renderer, QWidget& window) {
    workbench.playback().setPlaying(false);
    ReportRequest request = requestFor(workbench);
    const std::optional<bool> withTables = askContents(request, window);
    const QString name = withTables ? askSavePath(&window, tr("Write the Report"),
                                                  toQt(request.beam.design.name) + tr(" report"),
                                                  {tr("PDF (*.pdf)"), tr("Web page (*.html)")})
                                    : QString();
    ReportData data;
    const auto gather = [&](const Progress& progress) {
        return gatherReport(request, progress).map([&](ReportData&& gathered) { data = std::move(gathered); });
    };
    const QString failure = tr("The report was not written.");
    if (name.isEmpty() || !runWithProgress(&window, tr("Computing the report…"), failure, gather)) {
        return;
    }
    const Path path = toPath(name);
    const auto tables =
        withTables == true ? std::optional(Path(path).replace_extension() += " tables") : std::nullopt;
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto report = composeReport(request, data, renderer);
    const Status written =
        report.and_then([&](const ComposedReport& composed) { return writeReport(composed, path, tables); });
    QApplication::restoreOverrideCursor();
    if (!written) {
        showError(&window, failure, written.error());
    } else if (!report->warnings.empty()) {
        showWarnings(&window, tr("The report was written. Please note:"), report->warnings);
    } else {
        showDone(window, tr("The report was written to %1.").arg(name));
    }
}

} // namespace beamwright
