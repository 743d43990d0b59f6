#include "ui/compare/beam_chooser.h"

#include "core/report/design_listings.h"
#include "ui/compare/shown_beam.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/wording.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace beamwright {

void addComparedBeam(Project& project, BeamChoice beam) {
    std::vector<BeamChoice> beams = comparedBeams(project);
    // A project with one beam compares it with itself until there is another.
    if (beams.size() == 2 && beams.front() == beams.back() && beam != beams.back()) {
        beams.pop_back();
    }
    beams.resize(std::min(beams.size(), mostComparedBeams - 1));
    beams.push_back(std::move(beam));
    project.comparison.beams = std::move(beams);
}

BeamChooser::BeamChooser(Document& document, QAction* addFile)
    : document_(&document), add_(new QPushButton(tr("Add a Beam"))) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(9, 4, 6, 6);
    column->setSpacing(4);
    for (std::size_t index = 0; index < mostComparedBeams; ++index) {
        addRow(index);
    }
    auto* file = new QPushButton(tr("Add a File…"));
    file->setToolTip(tr("Import photometry as a design, and compare it"));
    add_->setObjectName("addBeam");
    auto* buttons = new QHBoxLayout;
    buttons->addSpacing(20);
    buttons->addWidget(add_);
    buttons->addWidget(file);
    buttons->addStretch();
    column->addLayout(buttons);
    column->addStretch();
    connect(add_, &QPushButton::clicked, this, &BeamChooser::addBeam);
    connect(file, &QPushButton::clicked, addFile, &QAction::trigger);
    connect(&document, &Document::changed, this, &BeamChooser::refresh);
    refresh();
}

void BeamChooser::addRow(std::size_t index) {
    const QString letter = toQt(letterOf(index));
    const Row row{new QLabel(letter), new ChoiceBox(tr("Design of beam %1").arg(letter), 5),
                  new ChoiceBox(tr("Function or sequence of beam %1").arg(letter), 5),
                  new NumberField({tr("Time of beam %1").arg(letter), "s", durationBounds, 2, 0.1}),
                  new QToolButton};
    row.letter->setStyleSheet(QString("font-weight: 700; color: %1").arg(penOfBeam(index).color().name()));
    row.letter->setFixedWidth(16);
    row.design->setObjectName("design" + letter);
    row.design->setPlaceholderText(tr("Choose"));
    row.levels->setObjectName("levels" + letter);
    row.levels->setPlaceholderText(tr("Choose"));
    row.time->setObjectName("time" + letter);
    row.time->setFixedWidth(68);
    row.remove->setObjectName("remove" + letter);
    row.remove->setIcon(iconOf("close"));
    row.remove->setToolTip(tr("Take beam %1 out of the comparison").arg(letter));
    auto* line = new QHBoxLayout;
    line->addWidget(row.letter);
    line->addWidget(row.design, 1);
    line->addWidget(row.levels, 1);
    line->addWidget(row.time);
    line->addWidget(row.remove);
    static_cast<QBoxLayout*>(layout())->addLayout(line);
    rows_.push_back(row);

    using Beams = std::vector<BeamChoice>;
    connect(row.design, &QComboBox::activated, this, [=, this](int design) { chooseDesign(index, design); });
    connect(row.levels, &QComboBox::activated, this, [=, this](int offer) {
        edit(tr("Choose a Beam"), [&](Beams& beams) { beams[index] = offersFor(beams[index]).at(offer); });
    });
    connect(row.time, &NumberField::edited, this, [=, this](double time, Gesture gesture) {
        const auto set = [&](Beams& beams) {
            if (index < beams.size()) {
                beams[index].time = time;
            }
        };
        edit(tr("Choose a Moment"), set, gesture);
    });
    connect(row.remove, &QToolButton::clicked, this, [=, this] {
        edit(tr("Remove a Beam"),
             [&](Beams& beams) { beams.erase(beams.begin() + static_cast<std::ptrdiff_t>(index)); });
    });
}

void BeamChooser::edit(const QString& label, const std::function<void(std::vector<BeamChoice>&)>& change,
                       Gesture gesture) {
    const auto apply = [&](Project& project, const Focus& /*focus*/) {
        project.comparison.beams = comparedBeams(project);
        change(project.comparison.beams);
    };
    document_->edit(label, apply, gesture);
}

void BeamChooser::chooseDesign(std::size_t row, std::size_t design) {
    const Design chosen = document_->project().designs.at(design);
    edit(tr("Choose a Beam"), [&](std::vector<BeamChoice>& beams) {
        BeamChoice& beam = beams[row];
        beam.design = chosen.name;
        if (beam.sequence.empty() && !indexOf(chosen.functions, beam.function)) {
            beam.function = chosen.functions.empty() ? "" : chosen.functions.front().name;
        }
    });
}

std::vector<BeamChoice> BeamChooser::offersFor(const BeamChoice& beam) const {
    const Project& project = document_->project();
    std::vector<BeamChoice> offers;
    if (const auto design = indexOf(project.designs, beam.design)) {
        for (const Function& function : project.designs[*design].functions) {
            offers.push_back({beam.design, function.name, {}, beam.time});
        }
        offers.push_back({beam.design, {}, {}, beam.time});
        for (const Sequence& sequence : project.sequences) {
            offers.push_back({beam.design, {}, sequence.name, beam.time});
        }
    }
    return offers;
}

void BeamChooser::addBeam() {
    const std::vector<BeamChoice> beams = comparedBeams(document_->project());
    if (beams.empty()) {
        return;
    }
    const std::vector<BeamChoice> offers = offersFor(beams.front());
    const auto fresh = std::ranges::find_if(
        offers, [&](const BeamChoice& offer) { return std::ranges::count(beams, offer) == 0; });
    document_->edit(tr("Add a Beam"), [&](Project& project, const Focus& /*focus*/) {
        addComparedBeam(project, fresh == offers.end() ? beams.back() : *fresh);
    });
}

void BeamChooser::showRow(const Row& row, const BeamChoice& beam) const {
    const Project& project = document_->project();
    row.design->showChoices(toQt(namesOf(project.designs)),
                            indexOf(project.designs, beam.design).value_or(project.designs.size()));
    const std::vector<BeamChoice> offers = offersFor(beam);
    QStringList texts;
    for (const BeamChoice& offer : offers) {
        const QString function = offer.function.empty() ? tr("All at 100 %") : toQt(offer.function);
        texts << (offer.sequence.empty() ? function : "▸ " + toQt(offer.sequence));
    }
    row.levels->showChoices(texts, static_cast<std::size_t>(std::ranges::find(offers, beam) - offers.begin()));
    row.time->showValue(beam.time);
}

void BeamChooser::refresh() {
    const std::vector<BeamChoice> beams = comparedBeams(document_->project());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Row& row = rows_[i];
        for (QWidget* widget :
             std::initializer_list<QWidget*>{row.letter, row.design, row.levels, row.remove}) {
            widget->setVisible(i < beams.size());
        }
        row.time->setVisible(i < beams.size() && !beams[i].sequence.empty());
        row.remove->setEnabled(beams.size() > 2);
        if (i < beams.size()) {
            showRow(row, beams[i]);
        }
    }
    add_->setEnabled(!beams.empty() && beams.size() < mostComparedBeams);
}

} // namespace beamwright
