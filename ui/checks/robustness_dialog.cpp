#include "ui/checks/robustness_dialog.h"

#include "core/report/rule_listings.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace beamwright {

RobustnessDialog::RobustnessDialog(Workbench& workbench, QWidget* parent)
    : QDialog(parent), workbench_(&workbench),
      turns_(lampsInTurn(workbench.document().design(), workbench.document().focus().lamps, workbench.rule())),
      lamp_(new ChoiceBox(tr("Lamp"), 5)), rate_(noteLabel("passRate")),
      trials_(new ListingView("trials", tr("Requirements that fail in some trial are listed here."))),
      hinge_(noteLabel("hinge")),
      outages_(new ListingView("outages", tr("Run switches each lit LED off in turn."))) {
    setWindowTitle(tr("Robustness under %1").arg(toQt(workbench.rule().name)));
    resize(640, 600);
    QStringList lamps;
    for (const LampChoice turn : turns_) {
        lamps << toQt(lampChoiceNames.of(turn));
    }
    lamp_->showChoices(lamps, 0);

    const Scatter usual;
    const std::array<NumberQuestion, 5> questions{
        {{{tr("Trials"), {}, trialBounds, 0, 100.0}, static_cast<double>(usual.trials)},
         {{tr("Aim σ, H"), "°", aimScatterBounds, 2, 0.05}, usual.aimH.value},
         {{tr("Aim σ, V"), "°", aimScatterBounds, 2, 0.05}, usual.aimV.value},
         {{tr("LED flux σ"), "%", fluxScatterBounds, 1, 1.0}, usual.fluxPercent},
         {{tr("Seed"), {}, seedBounds, 0, 1.0}, static_cast<double>(usual.seed)}}};
    auto* settings = new QGridLayout;
    settings->setVerticalSpacing(2);
    settings->addWidget(new QLabel(tr("Lamp")), 0, 0);
    settings->addWidget(lamp_, 1, 0);
    for (const auto& [spec, value] : questions) {
        fields_.push_back(new NumberField(spec));
        fields_.back()->showValue(value);
        settings->addWidget(new QLabel(spec.label), 0, static_cast<int>(fields_.size()));
        settings->addWidget(fields_.back(), 1, static_cast<int>(fields_.size()));
        settings->setColumnStretch(static_cast<int>(fields_.size()), 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* start = buttons->addButton(tr("&Run"), QDialogButtonBox::ActionRole);
    auto* column = new QVBoxLayout(this);
    column->addLayout(settings);
    column->addWidget(rate_);
    column->addWidget(trials_, 1);
    column->addWidget(hinge_);
    column->addWidget(outages_, 2);
    column->addWidget(noteLabel({}, true, tr("A click on an LED selects it. A right click exports a table.")));
    column->addWidget(buttons);
    start->setDefault(true);

    connect(start, &QPushButton::clicked, this, &RobustnessDialog::run);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(outages_, &QTreeWidget::clicked, this, [this](const QModelIndex& at) {
        workbench_->attention().select({study_.outages.at(at.row()).source});
    });
}

void RobustnessDialog::run() {
    std::ranges::for_each(fields_, &NumberField::interpretText);
    const Scatter scatter{static_cast<std::size_t>(fields_[0]->value()),
                          {fields_[1]->value()},
                          {fields_[2]->value()},
                          fields_[3]->value(),
                          static_cast<std::uint64_t>(fields_[4]->value())};
    const Document& document = workbench_->document();
    const Rule& rule = workbench_->rule();
    const bool reaim = document.project().rules.reaim;
    const Specimen specimen =
        specimenOf(document.design(), document.levels(), turns_.at(lamp_->currentIndex()), rule, reaim);
    Robustness study;
    const auto work = [&](const Progress& progress) {
        return studyRobustness(rule, specimen, reaim, scatter, progress).map([&](Robustness&& done) {
            study = std::move(done);
        });
    };
    if (runWithProgress(this, tr("Running the trials…"), tr("There is no result."), work)) {
        study_ = std::move(study);
        rate_->setText(toQt(describeTrials(study_)));
        trials_->setHint(tr("No requirement failed in any trial."));
        trials_->showListing(trialListing(rule, study_));
        hinge_->setText(toQt(describeOutages(study_)));
        outages_->showListing(outageListing(rule, document.design(), study_));
    }
}

} // namespace beamwright
