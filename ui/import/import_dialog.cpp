#include "ui/import/import_dialog.h"

#include "ui/import/beam_preview.h"
#include "ui/import/draft_list.h"
#include "ui/import/notes_view.h"
#include "ui/import/photometry_form.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QSplitter>

#include <algorithm>

namespace beamwright {
namespace {

constexpr std::array shownOrders{SourceOrder::Natural, SourceOrder::Reverse, SourceOrder::Matrix,
                                 SourceOrder::Given};

QString summaryText(const Module& module) {
    double flux = 0.0;
    for (const Source& source : module.sources) {
        flux += fluxOf(*source.distribution).value;
    }
    const QString count = module.sources.size() == 1 ? QObject::tr("1 source")
                                                     : QObject::tr("%1 sources").arg(module.sources.size());
    return QObject::tr("%1, %2 lm").arg(count, measureText(flux));
}

} // namespace

ImportDialog::ImportDialog(ImportDraft draft, ImportPurpose purpose, QWidget* parent)
    : QDialog(parent), draft_(std::move(draft)), purpose_(std::move(purpose)),
      form_(new PhotometryForm(draft_.files())), list_(new DraftList), order_(new QComboBox),
      one_(new BeamPreview("filePreview")), all_(new BeamPreview("sumPreview")), notes_(new NotesView),
      summary_(noteLabel("importSummary")) {
    setWindowTitle(purpose_.title);
    if (purpose_.addFields) {
        purpose_.addFields(*form_);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* again = buttons->addButton(tr("&Read Again"), QDialogButtonBox::ResetRole);
    again->setToolTip(tr("After you have mended a file in another program."));
    again->setAutoDefault(false);
    accept_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    accept_->setDefault(true);
    arrange(buttons);
    list_->setFocus();

    connect(form_, &OptionForm::changed, this, &ImportDialog::refresh);
    connect(again, &QPushButton::clicked, this, [this] {
        readWith_.reset();
        refresh();
    });
    connect(list_, &DraftList::ticked, this, [this](std::size_t row, bool on) {
        draft_.include(row, on);
        refresh();
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, &ImportDialog::showCurrent);
    connect(order_, &QComboBox::activated, this, [this](int index) {
        draft_.sort(shownOrders.at(index));
        showDraft();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QLayout* ImportDialog::orderRow() {
    order_->setObjectName("order");
    order_->addItems({tr("By name"), tr("By name, backward"), tr("As the LED matrix is read"), tr("By hand")});
    auto* label = new QLabel(tr("&Order"));
    label->setBuddy(order_);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(label);
    row->addWidget(order_);
    for (const int by : {-1, 1}) {
        auto* button = new QPushButton(by < 0 ? tr("Move &Up") : tr("Move &Down"));
        button->setObjectName(by < 0 ? "moveUp" : "moveDown");
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, by] { moveCurrent(by); });
        row->addWidget(button);
    }
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row->addWidget(summary_, 1);
    return row;
}

void ImportDialog::arrange(QWidget* buttons) {
    auto* previews = new QSplitter;
    previews->addWidget(one_);
    previews->addWidget(all_);
    previews->setChildrenCollapsible(false);
    auto* stack = new QSplitter(Qt::Vertical);
    stack->addWidget(list_);
    stack->addWidget(previews);
    stack->addWidget(notes_);
    stack->setChildrenCollapsible(false);
    stack->setSizes({210, 290, 110});

    auto* options = new QScrollArea;
    options->setWidget(form_);
    options->setWidgetResizable(true);
    options->setFrameShape(QFrame::NoFrame);
    options->setFocusPolicy(Qt::NoFocus);
    options->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    options->setFixedWidth(form_->sizeHint().width() + 10);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(14);
    grid->addLayout(orderRow(), 0, 0);
    grid->addWidget(stack, 1, 0);
    grid->addWidget(options, 0, 1, 2, 1);
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setRowStretch(1, 1);
    resize(1180, 690);
}

bool ImportDialog::refresh() {
    if (deaf_) {
        return true;
    }
    const QScopedValueRollback reading(deaf_, true);
    const Result<ReadOptions> options = form_->reading();
    const auto work = [&, orientation = form_->orientation()](const Progress& progress) {
        const bool isRead = readWith_ == *options;
        return (isRead ? Status() : draft_.read(*options, partOf(progress, 0, 2)))
            .and_then([&] {
                readWith_ = *options;
                return draft_.assemble(orientation, isRead ? progress : partOf(progress, 1, 2));
            })
            .map([&] { sum_ = previewOf(draft_.module()); });
    };
    QWidget* const parent = isVisible() ? this : parentWidget();
    const bool finished =
        !options || runWithProgress(parent, tr("Reading photometry…"), tr("The files were not read."), work);
    trouble_.reset();
    if (!options) {
        trouble_ = options.error();
    } else if (!finished) {
        trouble_ = Message{.cause = "The reading was not finished. Press Read Again."};
    }
    showDraft();
    return finished;
}

void ImportDialog::moveCurrent(int by) {
    const std::optional<std::size_t> row = list_->currentRow();
    if (row && *row + by < draft_.rows().size()) {
        draft_.swap(*row, *row + by);
        order_->setCurrentIndex(order_->count() - 1);
        list_->setCurrentRow(*row + by);
        showDraft();
    }
}

void ImportDialog::showDraft() {
    const Module assembled = draft_.module();
    errors_ = trouble_ ? std::vector{*trouble_} : draft_.errors();
    warnings_.clear();
    if (purpose_.rehearse && errors_.empty() && !assembled.sources.empty()) {
        purpose_.rehearse(assembled, into(warnings_)).or_else([&](const Message& error) { errors_ = {error}; });
    }
    std::ranges::copy(draft_.warnings(), std::back_inserter(warnings_));
    accept_->setEnabled(errors_.empty() && !assembled.sources.empty());
    summary_->setText(draft_.errors().empty() ? summaryText(assembled)
                                              : tr("Settle the errors, or untick those files."));
    form_->enableAxis(std::ranges::any_of(draft_.rows(), [](const ImportDraft::Row& row) {
        return row.file && row.file->measurement.type == Goniometer::TypeC;
    }));
    list_->showDraft(draft_);
    if (assembled.sources.empty()) {
        all_->showNotice(tr("No file gives a source."));
    } else {
        all_->showBeam(sum_, {.heading = tr("Sum")});
    }
    showCurrent();
}

void ImportDialog::showCurrent() {
    const std::optional<std::size_t> index = list_->currentRow();
    if (!index) {
        return;
    }
    const ImportDraft::Row& row = draft_.rows().at(*index);
    if (row.source) {
        one_->showBeam(previewOf({.sources = {*row.source}}), {.heading = toQt(row.name)},
                       all_->view().fittingArea());
    } else {
        one_->showNotice((row.file ? tr("%1 is left out.") : tr("%1 cannot be read.")).arg(toQt(row.name)));
    }

    // The lists sum up what many files have in common, so the current file's own notes may be missing there.
    const auto with = [](std::vector<Message> all, const std::vector<Message>& own) {
        for (const Message& note : own) {
            if (std::ranges::none_of(
                    all, [&](const Message& each) { return describe(each).starts_with(describe(note)); })) {
                all.insert(all.begin(), note);
            }
        }
        return all;
    };
    notes_->showNotes(row.file ? errors_ : with(errors_, {row.file.error()}),
                      row.file ? with(warnings_, row.file->warnings) : warnings_);
}

void ImportDialog::done(int result) {
    if (QWidget* field = focusWidget(); field && result == Accepted) {
        field->clearFocus(); // What was typed last counts.
    }
    if (result != Accepted || accept_->isEnabled()) {
        deaf_ = true;
        QDialog::done(result);
    }
}

std::optional<Module> askImport(QWidget& window, const QStringList& paths, const ImportPurpose& purpose) {
    if (paths.isEmpty()) {
        return std::nullopt;
    }
    std::vector<Path> files;
    std::ranges::transform(paths, std::back_inserter(files), toPath);
    Result<ImportDraft> draft = ImportDraft::of(files);
    if (!draft) {
        showError(&window, QObject::tr("Nothing was imported."), draft.error());
        return std::nullopt;
    }
    ImportDialog dialog(std::move(*draft), purpose, &window);
    return dialog.refresh() && dialog.exec() == QDialog::Accepted ? std::optional(dialog.module())
                                                                  : std::nullopt;
}

} // namespace beamwright
