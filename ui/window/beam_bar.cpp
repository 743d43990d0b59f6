#include "ui/window/beam_bar.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QLabel>
#include <QToolButton>

namespace beamwright {

BeamBar::BeamBar(Workbench& workbench, QMenu& lampMenu, QWidget* parent)
    : QToolBar(tr("Beam"), parent), document_(&workbench.document()), designs_(new ChoiceBox(tr("Design"), 14)),
      functions_(new ChoiceBox(tr("Function"), 9)) {
    setObjectName("beamBar");
    setMovable(false);
    setIconSize({18, 18});
    toggleViewAction()->setVisible(false);
    designs_->setObjectName("designs");
    designs_->setPlaceholderText(tr("No design"));
    functions_->setObjectName("functions");
    functions_->setPlaceholderText(tr("All at 100 %"));
    addWidget(designs_);
    addWidget(functions_);
    addSeparator();
    connect(designs_, &QComboBox::activated, this,
            [this](int index) { document_->focusDesign(static_cast<std::size_t>(index)); });
    connect(functions_, &QComboBox::activated, this, [this](int index) {
        document_->setFocus(
            {document_->focus().design, static_cast<std::size_t>(index), document_->focus().lamps});
    });

    lamps_ = addChoice(lampMenu, {tr("&Left Lamp"), tr("&Right Lamp"), tr("&Both Lamps")}, [this](int index) {
        document_->setFocus(
            {document_->focus().design, document_->focus().function, static_cast<LampChoice>(index)});
    });
    const QStringList shortTexts{tr("Left"), tr("Right"), tr("Both")};
    for (int i = 0; i < lamps_.size(); ++i) {
        lamps_[i]->setIconText(shortTexts[i]);
        lamps_[i]->setShortcut(QKeyCombination(Qt::CTRL, static_cast<Qt::Key>(Qt::Key_1 + i)));
        auto* button = new QToolButton;
        button->setProperty("segment", true);
        button->setDefaultAction(lamps_[i]);
        addWidget(button);
    }
    addSeparator();

    auto* badge = new QLabel(tr("Synthetic example"));
    badge->setObjectName("badge");
    badge->setToolTip(tr("This lamp was generated from a few parameters, not measured."));
    badge->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    synthetic_ = addWidget(badge);
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(space);

    connect(document_, &Document::changed, this, &BeamBar::refresh);
    refresh();
}

void BeamBar::refresh() {
    const Focus& focus = document_->focus();
    designs_->showChoices(toQt(namesOf(document_->project().designs)), focus.design);
    functions_->showChoices(toQt(namesOf(document_->design().functions)), focus.function);
    lamps_[static_cast<int>(focus.lamps)]->setChecked(true);
    synthetic_->setVisible(isSynthetic(document_->design()));
}

} // namespace beamwright
