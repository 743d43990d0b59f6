#include "ui/panels/view_panel.h"

#include "core/world/stage.h"
#include "ui/views/view_export.h"
#include "ui/views/view_table.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QToolButton>

namespace beamwright {

ViewPanel::ViewPanel(Workbench& workbench, ViewKind kind, const Result<Renderer>& renderer, QWidget* parent)
    : Panel(toQt(viewNames.of(kind)), titleOf(kind), new ViewWidget(workbench, makeView(kind, renderer)),
            parent),
      workbench_(&workbench), kind_(kind), view_(static_cast<ViewWidget*>(widget())),
      menu_(new QMenu(titleOf(kind), this)) {
    view_->setAccessibleName(titleOf(kind));
    if (kind == ViewKind::Plot) {
        addPlotCommands();
    } else if (kind == ViewKind::Wall) {
        addWallCommands();
    } else if (kind != ViewKind::Sphere) {
        addSetting({tr("Facing Lux"), tr("Surface Lux")}, &ViewSettings::roadQuantity);
    }
    menu_->addSeparator();
    addStyleCommands();
    menu_->addSeparator();
    addSharedCommands();

    auto* more = new QAction(iconOf("more"), tr("More"), this);
    QToolButton* button = addTool(more);
    connect(more, &QAction::triggered, this,
            [this, button] { menu_->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& at) { menu_->popup(view_->mapToGlobal(at)); });
    connect(&workbench.document(), &Document::changed, this, &ViewPanel::refresh);
    refresh();
}

void ViewPanel::refresh() {
    ViewSettings settings = workbench_->document().project().views;
    for (const auto& refresher : refreshers_) {
        refresher(settings);
    }
}

QAction* ViewPanel::addFlag(const QString& text, const char* icon,
                            const std::function<bool&(ViewSettings&)>& flag) {
    QAction* action = addSwitch(*menu_, {text, {}, icon}, [=, this](bool on) {
        workbench_->document().editViews(tr("Switch %1").arg(text),
                                         [&](ViewSettings& views) { flag(views) = on; });
    });
    refreshers_.emplace_back([=](ViewSettings& views) { action->setChecked(flag(views)); });
    addTool(action);
    return action;
}

template <typename Enum>
void ViewPanel::addSetting(const QStringList& texts, Enum ViewSettings::*setting) {
    const QList<QAction*> actions = addChoice(*menu_, texts, [=, this](int index) {
        workbench_->document().editViews(tr("Show %1").arg(texts[index]), [&](ViewSettings& views) {
            views.*setting = static_cast<Enum>(index);
        });
    });
    refreshers_.emplace_back(
        [=](ViewSettings& views) { actions[static_cast<int>(views.*setting)]->setChecked(true); });
}

void ViewPanel::addPlotCommands() {
    addFlag(tr("Road Overlay"), "road", [](ViewSettings& views) -> bool& { return views.roadOverlay; });
    addFlag(tr("H and V Cuts"), "cuts", [](ViewSettings& views) -> bool& { return views.showCuts; });
    addCommand(*menu_, {tr("Place the Cuts…")}, [this] { askCuts(); });
}

void ViewPanel::addWallCommands() {
    const NumberSpec spec{tr("Wall distance"), "m", wallDistanceBounds, 1, 1.0};
    const auto moveWall = [this](double metres, Gesture gesture) {
        workbench_->document().editViews(
            tr("Move the Wall"), [&](ViewSettings& views) { views.wallDistance = Metres{metres}; }, gesture);
    };
    auto* distance = new NumberField(spec);
    distance->setObjectName("wallDistance");
    distance->setToolTip(spec.label);
    distance->setFixedSize(66, 21);
    connect(distance, &NumberField::edited, this, moveWall);
    refreshers_.emplace_back(
        [distance](ViewSettings& views) { distance->showValue(views.wallDistance.value); });
    addTool(distance);
    addCommand(*menu_, {tr("Distance…")}, [=, this] {
        if (const auto answer = askNumbers(this, titleOf(kind_), {{spec, distance->value()}})) {
            moveWall(answer->front(), {});
        }
    });
    addSetting({tr("Grid in Degrees"), tr("Grid in Metres")}, &ViewSettings::wallGrid);
}

void ViewPanel::addStyleCommands() {
    const auto styleFlag = [kind = kind_](bool ViewStyle::*flag) {
        return [=](ViewSettings& views) -> bool& { return views.style(kind).*flag; };
    };
    if (needsRenderer(kind_)) {
        addFlag(tr("False Colour"), "colour", styleFlag(&ViewStyle::falseColour));
    }
    addFlag(tr("Iso-Lines"), "contours", styleFlag(&ViewStyle::isoLines));
    addFlag(tr("Grid"), "grid", styleFlag(&ViewStyle::grid));

    menu_->addSeparator();
    QAction* lock = addSwitch(*menu_, {tr("Lock the Colour Range")}, [this](bool on) {
        const ColourScale scale = view_->figure().view().scale();
        editStyle(tr("Lock the Colour Range"),
                  [&](ViewStyle& style) { style.lockedScale = on ? std::optional(scale) : std::nullopt; });
    });
    refreshers_.emplace_back(
        [this, lock](ViewSettings& views) { lock->setChecked(views.style(kind_).lockedScale.has_value()); });
    addCommand(*menu_, {tr("Colour Range…")}, [this] { askScale(); });
    if (needsRenderer(kind_)) {
        addCommand(*menu_, {tr("Exposure…")}, [this] { askExposure(); });
    }
}

void ViewPanel::addSharedCommands() {
    const auto addLocal = [this](const CommandSpec& spec, const std::function<void()>& run) {
        return addLocalCommand(*menu_, *view_, spec, run);
    };
    addTool(addZoomCommands(
        *menu_, *view_, [this](double factor) { view_->zoom(factor); }, [this] { view_->fit(); }));
    menu_->addSeparator();
    addLocal({tr("Copy Image"), Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [this] { copyImage(); });
    addLocal({tr("Export…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E}, [this] { exportView(); });
}

void ViewPanel::editStyle(const QString& label, const std::function<void(ViewStyle&)>& change) {
    workbench_->document().editViews(label, [&](ViewSettings& views) { change(views.style(kind_)); });
}

void ViewPanel::askScale() {
    const ColourScale scale = view_->figure().view().scale();
    const QString unit = needsRenderer(kind_) ? "lx" : "cd";
    const auto answer = askNumbers(
        this, tr("Colour Range"),
        {{{tr("Highest"), unit, {0.001, 1e9}, 3, 1.0}, scale.highest},
         {{tr("Decades below it"), {}, {0.1, 6.0}, 1, 1.0}, std::log10(scale.highest / scale.lowest)}});
    if (answer) {
        const double lowest = std::max(answer->at(0) / std::pow(10.0, answer->at(1)), scaleBounds.least);
        editStyle(tr("Set the Colour Range"), [&](ViewStyle& style) {
            style.lockedScale = ColourScale{lowest, answer->at(0)};
        });
    }
}

void ViewPanel::askExposure() {
    const double exposure = workbench_->document().project().views.style(kind_).exposure;
    if (const auto answer = askNumbers(
            this, tr("Exposure"), {{{tr("Brighter by"), tr("stops"), exposureBounds, 1, 0.5}, exposure}})) {
        editStyle(tr("Set the Exposure"), [&](ViewStyle& style) { style.exposure = answer->front(); });
    }
}

void ViewPanel::askCuts() {
    if (const auto at = askDirection(this, tr("Place the Cuts"), workbench_->document().project().views.cuts)) {
        workbench_->document().editViews(tr("Move Cuts"), [&](ViewSettings& views) {
            views.cuts = *at;
            views.showCuts = true;
        });
    }
}

void ViewPanel::copyImage() {
    const Result<QImage> image = view_->snapshot();
    if (image) {
        QGuiApplication::clipboard()->setImage(*image);
    } else {
        showError(this, tr("The image was not copied."), image.error());
    }
}

void ViewPanel::exportView() {
    QStringList filters{tr("Picture (*.png)"), tr("Physical values, OpenEXR (*.exr)")};
    if (hasGridOfValues(kind_)) {
        filters << tr("Physical values, grid (*.csv)");
    }
    const QString name = askSavePath(this, tr("Export the View"), objectName(), filters);
    if (name.isEmpty()) {
        return;
    }
    const Path path = toPath(name);
    const Status written = view_->snapshot().and_then([&](const QImage& picture) {
        const Mapping& shown = view_->figure().mapping();
        const QSize size = shown.rect.size().toSize();
        return extensionOf(path) == ".png"
                   ? exportPicture(picture, path)
                   : exportValues(view_->figure().view(), shown.area, {size.width(), size.height()}, path);
    });
    if (!written) {
        showError(this, tr("The view was not exported."), written.error());
    }
}

} // namespace beamwright
