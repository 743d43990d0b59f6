#include "ui/compare/compare_panel.h"

#include "core/report/design_listings.h"
#include "ui/views/view_export.h"
#include "ui/views/view_table.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>

namespace beamwright {

ComparePanel::ComparePanel(Workbench& workbench, ComparedBeams& beams, const Result<Renderer>& renderer,
                           QMenu& menu, QWidget* parent)
    : Panel("compare", tr("Comparison"), new CompareWidget(workbench, beams, renderer), parent),
      document_(&workbench.document()), view_(static_cast<CompareWidget*>(widget())), hint_(new QLabel),
      other_(new ChoiceBox(tr("The beam that is held against A"), 7)) {
    hint_->setForegroundRole(QPalette::PlaceholderText);
    hint_->setContentsMargins(0, 0, 8, 0);
    addTool(hint_);
    other_->setObjectName("compareOther");
    addTool(other_);
    connect(other_, &QComboBox::activated, this, [this](int index) {
        view_->setOther(static_cast<std::size_t>(index) + 1);
        view_->setFocus();
    });
    QStringList views;
    std::ranges::transform(allViews, std::back_inserter(views), titleOf);
    addSetting(menu, "compareMode", tr("&Mode"),
               {tr("Side by Side"), tr("Wipe"), tr("Flip"), tr("Difference"), tr("Ratio"), tr("Iso-Lines"),
                tr("Cuts")},
               &Comparison::mode);
    addSetting(menu, "compareView", tr("&View"), views, &Comparison::view);
    menu.addSeparator();
    addStyleFlag(menu, tr("False Colour"), "colour", &ViewStyle::falseColour);
    addStyleFlag(menu, tr("Iso-Lines"), "contours", &ViewStyle::isoLines);
    addStyleFlag(menu, tr("Grid"), "grid", &ViewStyle::grid);
    menu.addSeparator();
    addPictureCommands(menu);
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, &menu,
            [this, &menu](const QPoint& at) { menu.popup(view_->mapToGlobal(at)); });
    connect(document_, &Document::changed, this, &ComparePanel::refresh);
    refresh();
}

template <typename Enum>
void ComparePanel::addSetting(QMenu& menu, const char* name, const QString& title, const QStringList& texts,
                              Enum Comparison::*setting) {
    const auto choose = [=, this](int index) {
        document_->edit(tr("Show %1").arg(texts[index]), [&](Project& project, Focus& focus) {
            project.comparison.*setting = static_cast<Enum>(index);
            focus.comparing = true;
            focus.sequencing = false;
        });
        view_->setFocus();
    };
    auto* box = new ChoiceBox(QString(title).remove('&'), 11);
    box->setObjectName(name);
    addTool(box);
    connect(box, &QComboBox::activated, this, choose);
    const QList<QAction*> actions = addChoice(*menu.addMenu(title), texts, choose);
    refreshers_.emplace_back([=](const Project& project) {
        box->showChoices(texts, static_cast<std::size_t>(project.comparison.*setting));
        actions[static_cast<int>(project.comparison.*setting)]->setChecked(true);
    });
}

void ComparePanel::addStyleFlag(QMenu& menu, const QString& text, const char* icon, bool ViewStyle::*flag) {
    QAction* action = addSwitch(menu, {text, {}, icon}, [=, this](bool on) {
        document_->editViews(tr("Switch %1").arg(text), [&](ViewSettings& views) {
            views.style(document_->project().comparison.view).*flag = on;
        });
    });
    addTool(action);
    refreshers_.emplace_back([=](const Project& project) {
        const auto& [beams, view, mode] = project.comparison;
        action->setChecked(project.views.style(view).*flag);
        action->setEnabled(
            flag == &ViewStyle::grid ||
            (mode < CompareMode::Difference && (flag != &ViewStyle::falseColour || needsRenderer(view))));
    });
}

void ComparePanel::addPictureCommands(QMenu& menu) {
    const auto addLocal = [&](const CommandSpec& spec, const std::function<void()>& run) {
        return addLocalCommand(menu, *view_, spec, run);
    };
    addTool(addZoomCommands(
        menu, *view_, [this](double factor) { view_->zoom(factor); }, [this] { view_->fit(); }));
    menu.addSeparator();
    const auto withPicture = [this](const std::function<Status(const QImage&)>& use) {
        if (const Status used = view_->snapshot().and_then(use); !used) {
            showError(this, tr("There is no picture."), used.error());
        }
    };
    addLocal({tr("Copy Image"), Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [=] {
        withPicture([](const QImage& picture) {
            QGuiApplication::clipboard()->setImage(picture);
            return Status();
        });
    });
    addLocal({tr("Export…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E}, [=, this] {
        const QString path =
            askSavePath(this, tr("Export the Comparison"), "comparison", {tr("Picture (*.png)")});
        if (!path.isEmpty()) {
            withPicture([&](const QImage& picture) { return exportPicture(picture, toPath(path)); });
        }
    });
}

void ComparePanel::refresh() {
    const Project& project = document_->project();
    for (const auto& refresher : refreshers_) {
        refresher(project);
    }
    QStringList others;
    for (std::size_t beam = 1; beam < comparedBeams(project).size(); ++beam) {
        others << tr("A and %1").arg(toQt(letterOf(beam)));
    }
    const auto other = static_cast<std::size_t>(
        other_->currentIndex() < others.size() ? std::max(other_->currentIndex(), 0) : 0);
    other_->showChoices(others, other);
    view_->setOther(other + 1);
    const CompareMode mode = project.comparison.mode;
    other_->setVisible(others.size() > 1 && mode != CompareMode::SideBySide && mode <= CompareMode::Ratio);
    hint_->setText(mode == CompareMode::Flip ? tr("Hold Space, or a beam's letter")
                                             : tr("Click to place the cuts"));
    hint_->setVisible(mode == CompareMode::Flip || mode == CompareMode::Cuts);
}

} // namespace beamwright
