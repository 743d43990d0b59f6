#include "ui/window/beam_bar.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"
#include "ui/window/docks.h"

#include <QLabel>
#include <QToolButton>

namespace beamwright {

std::size_t workspaceOf(const Focus& focus) {
    if (focus.driving) {
        return 3;
    }
    const std::size_t ofFunctions = focus.comparing ? 1 : 0;
    return focus.sequencing ? 2 : ofFunctions;
}

BeamBar::BeamBar(Workbench& workbench, QMenu& lampMenu, QWidget* parent)
    : QToolBar(tr("Beam"), parent), document_(&workbench.document()), designs_(new ChoiceBox(tr("Design"), 14)),
      functions_(new ChoiceBox(tr("Function"), 9)) {
    setObjectName("beamBar");
    setMovable(false);
    setIconSize({18, 18});
    toggleViewAction()->setVisible(false);
    const bool isNarrow = isOnSmallScreen(*this);
    if (isNarrow) {
        designs_->setMinimumContentsLength(8);
        functions_->setMinimumContentsLength(7);
    }
    designs_->setObjectName("designs");
    designs_->setPlaceholderText(tr("No design"));
    functions_->setObjectName("functions");

    addWidget(designs_);
    addWidget(functions_);
    addSeparator();
    connect(designs_, &QComboBox::activated, this,
            [this](int index) { document_->focusDesign(static_cast<std::size_t>(index)); });
    connect(functions_, &QComboBox::activated, this, [this](int index) {
        changeFocus([&](Focus& focus) {
            (focus.sequencing ? focus.sequence : focus.function) = static_cast<std::size_t>(index);
        });
    });

    lamps_ = addChoice(lampMenu, {tr("&Left Lamp"), tr("&Right Lamp"), tr("&Both Lamps")}, [this](int index) {
        changeFocus([&](Focus& focus) { focus.lamps = static_cast<LampChoice>(index); });
    });
    const QStringList shortTexts{tr("Left"), tr("Right"), tr("Both")};
    for (int i = 0; i < lamps_.size(); ++i) {
        lamps_[i]->setIconText(shortTexts[i]);
        lamps_[i]->setShortcut(QKeyCombination(Qt::CTRL, static_cast<Qt::Key>(Qt::Key_1 + i)));
    }
    addSegments(lamps_);
    addSeparator();

    auto* badge = new QLabel(isNarrow ? tr("Synthetic") : tr("Synthetic example"));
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

void BeamBar::addSegments(const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setProperty("segment", true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setDefaultAction(action);
        addWidget(button);
    }
}

void BeamBar::addWorkspaceChoice(QMenu& viewMenu) {
    workspaces_ = addChoice(
        viewMenu,
        {tr("&Design Workspace"), tr("C&ompare Workspace"), tr("&Sequence Workspace"), tr("Dri&ve Workspace")},
        [this](int index) {
            changeFocus([&](Focus& focus) {
                focus.comparing = index == 1;
                focus.sequencing = index == 2;
                focus.driving = index == 3;
            });
        });
    const QStringList shortTexts{tr("Design"), tr("Compare"), tr("Sequence"), tr("Drive")};
    for (int i = 0; i < workspaces_.size(); ++i) {
        workspaces_[i]->setIconText(shortTexts[i]);
        workspaces_[i]->setShortcut(Qt::Key_F5 + i);
    }
    addSegments(workspaces_);
    addSeparator();
    refresh();
}

void BeamBar::changeFocus(const std::function<void(Focus&)>& change) {
    Focus focus = document_->focus();
    change(focus);
    document_->setFocus(focus);
}

void BeamBar::refresh() {
    const Focus& focus = document_->focus();
    designs_->showChoices(toQt(namesOf(document_->project().designs)), focus.design);
    functions_->setPlaceholderText(focus.sequencing ? tr("No sequence") : tr("All at 100 %"));
    functions_->setToolTip(focus.sequencing ? tr("Sequence") : tr("Function"));
    if (focus.sequencing) {
        functions_->showChoices(toQt(namesOf(document_->project().sequences)), focus.sequence);
    } else {
        functions_->showChoices(toQt(namesOf(document_->design().functions)), focus.function);
    }
    functions_->setEnabled(functions_->isEnabled() && !focus.driving); // A drive has its own switch.
    if (!workspaces_.isEmpty()) {
        workspaces_[static_cast<int>(workspaceOf(focus))]->setChecked(true);
    }
    lamps_[static_cast<int>(focus.lamps)]->setChecked(true);
    synthetic_->setVisible(isSynthetic(document_->design()));
}

} // namespace beamwright
