#include "ui/sequence/sequence_inspector.h"

#include "ui/sequence/sequence_fields.h"
#include "ui/timeline/item_commands.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/refresh_on.h"

#include <QBoxLayout>
#include <QLabel>

#include <utility>

namespace beamwright {
namespace {

QLabel* quietLabel() {
    auto* label = new QLabel;
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace

SequenceInspector::SequenceInspector(Workbench& workbench)
    : workbench_(&workbench), picked_(new Form), hint_(quietLabel()), groups_(new ChoiceBox(tr("Settings"))),
      settings_(new Form), note_(quietLabel()) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(10, 0, 8, 8);
    column->addWidget(picked_);
    column->addWidget(hint_);
    column->addSpacing(8);
    column->addWidget(groups_);
    column->addWidget(settings_);
    column->addWidget(note_);
    column->addStretch();
    setContent(content);
    setMinimumWidth(262);

    groups_->setObjectName("settingGroups");
    groups_->setMaxVisibleItems(20);
    groups_->showChoices(settingGroups(), 0);
    connect(groups_, &QComboBox::activated, this, &SequenceInspector::refresh);
    for (const Form* form : {picked_, settings_}) {
        connect(form, &Form::edited, this, [this](const FormField& field, double value, Gesture gesture) {
            editPicked(
                *workbench_, tr("Change %1").arg(field.spec.label),
                [&](Sequence& sequence, Pick& pick) { field.set(sequence, pick, value); }, gesture);
            refresh();
        });
    }
    // An edit changes the sequence first and the choice second, and the editors must outlast both.
    refreshOn(workbench.document(), &Document::changed, *this, [this] { refresh(); });
    refreshOn(workbench.picks(), &Picks::changed, *this, [this] { followPick(); });
    refresh();
}

void SequenceInspector::followPick() {
    const Sequence* sequence = workbench_->document().sequence();
    const std::optional<TrackId> track = workbench_->picks().pick().track;
    if (std::exchange(track_, track) != track && sequence != nullptr && track) {
        groups_->setCurrentText(settingGroupFor(*sequence, *track).value_or(groups_->currentText()));
    }
    refresh();
}

void SequenceInspector::refresh() {
    const Sequence* sequence = workbench_->document().sequence();
    const Design& design = workbench_->document().design();
    const std::vector<FormField> fields =
        sequence ? fieldsOfPick(workbench_->document().project(), *sequence, design, workbench_->picks().pick())
                 : std::vector<FormField>();
    picked_->showFields(fields);
    hint_->setText(sequence ? tr("Click a key, a clip or a name in the timeline to change it. A double click "
                                 "on a track adds to it.")
                            : tr("No sequence is open."));
    hint_->setVisible(fields.size() <= 4);
    groups_->setVisible(sequence != nullptr);
    const QString group = groups_->currentText();
    settings_->showFields(sequence ? fieldsOfGroup(*sequence, design, group) : std::vector<FormField>());
    note_->setVisible(sequence != nullptr && groups_->currentIndex() <= 1);
    note_->setText(tr("The usual limits are those of FMVSS 108 Table XXI. They are kept on the protected areas "
                      "set here, which are not the sensors of that standard's test fixtures."));
}

} // namespace beamwright
