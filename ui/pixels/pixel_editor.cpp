#include "ui/pixels/pixel_editor.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/panel.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace beamwright {
namespace {

struct ToolWords {
    const char* name; ///< Also of its icon.
    QString text;
    Qt::Key key;
    QString hint;
};

/// In the order of PixelTool.
std::array<ToolWords, 5> toolWords() {
    return {{{"select", QObject::tr("Select"), Qt::Key_S,
              QObject::tr("Drag to select. The wheel zooms, and a double click goes down to the cells, which "
                          "are sliders.")},
             {"brush", QObject::tr("Brush"), Qt::Key_B,
              QObject::tr("Drag to paint. The middle button moves the picture.")},
             {"rectangle", QObject::tr("Rectangle"), Qt::Key_R, QObject::tr("Drag from corner to corner.")},
             {"polygon", QObject::tr("Polygon"), Qt::Key_P,
              QObject::tr("Click each corner, then double-click or press Enter. Backspace takes one back.")},
             {"gradient", QObject::tr("Gradient"), Qt::Key_G,
              QObject::tr("Drag from the first level to the second. It fills the selection, or else all.")}}};
}

constexpr int toolIconSize = 18;

} // namespace

PixelEditor::PixelEditor(Workbench& workbench)
    : canvas_(new PixelCanvas(workbench)), buttons_(new QHBoxLayout), hint_(noteLabel("pixelHint", true)),
      secondLabel_(new QLabel), width_(new NumberField({tr("Brush width"), "°", {0.0, 20.0}, 2, 0.05})),
      endLevel_(new NumberField({tr("End level"), "%", {0.0, 100.0}, 1, 1.0})) {
    auto* tools = new QWidget;
    tools->setFixedWidth(262);
    auto* column = new QVBoxLayout(tools);
    column->setContentsMargins(8, 3, 6, 2);
    column->setSpacing(3);
    column->addLayout(toolRow());
    column->addLayout(numberRow());
    column->addLayout(buttons_);
    column->addWidget(hint_, 1);
    buttons_->setSpacing(2);
    buttons_->addStretch();
    hint_->setAlignment(Qt::AlignTop);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(tools);
    row->addWidget(canvas_, 1);
    setFocusProxy(canvas_);
    connect(canvas_, &PixelCanvas::pointed, this, [this](const QString& text) {
        if (std::exchange(pointed_, text) != text) {
            showHint();
        }
    });
    showToolbox();
}

QLayout* PixelEditor::toolRow() {
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    auto* group = new QActionGroup(this);
    for (const ToolWords& words : toolWords()) {
        const auto tool = static_cast<PixelTool>(group->actions().size());
        QAction* action = group->addAction(iconOf(words.name), words.text);
        action->setCheckable(true);
        action->setChecked(tool == toolbox_.tool);
        action->setShortcut(words.key);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setToolTip(QString("%1 (%2)").arg(words.text, action->shortcut().toString()));
        addAction(action);
        connect(action, &QAction::triggered, this, [this, tool] {
            toolbox_.tool = tool;
            showToolbox();
            canvas_->setFocus();
        });
        QToolButton* button = toolButtonFor(action, toolIconSize);
        button->setObjectName(QString(words.name) + "Tool");
        row->addWidget(button);
    }
    row->addStretch();
    const auto addZoom = [&](const char* icon, const QString& text, double factor) {
        auto* action = new QAction(iconOf(icon), text, this);
        connect(action, &QAction::triggered, this, [this, factor] { canvas_->zoom(factor); });
        row->addWidget(toolButtonFor(action, toolIconSize));
    };
    addZoom("zoom-out", tr("Zoom out (−)"), 0.5);
    addZoom("zoom-in", tr("Zoom in (+)"), 2.0);
    addZoom("fit", tr("Show all (Home)"), 0.0);
    return row;
}

QLayout* PixelEditor::numberRow() {
    auto* level = new NumberField({tr("Paint level"), "%", {0.0, 100.0}, 1, 1.0});
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    const auto add = [&](NumberField* field, const char* name, double value,
                         const std::function<void(double)>& set) {
        field->setObjectName(name);
        field->showValue(value);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(field, &NumberField::edited, this, [this, set](double edited) {
            set(edited);
            showToolbox();
        });
        row->addWidget(field, 1);
    };
    row->addWidget(new QLabel(tr("Level")));
    add(level, "paintLevel", 100.0 * toolbox_.level,
        [this](double percent) { toolbox_.level = static_cast<float>(percent / 100.0); });
    row->addWidget(secondLabel_);
    add(width_, "brushWidth", toolbox_.width.value, [this](double degrees) { toolbox_.width = {degrees}; });
    add(endLevel_, "endLevel", 100.0 * toolbox_.endLevel,
        [this](double percent) { toolbox_.endLevel = static_cast<float>(percent / 100.0); });
    return row;
}

void PixelEditor::addButton(QAction* action, const QString& text) {
    action->setIconText(text);
    QToolButton* button = toolButtonFor(action, toolIconSize);
    button->setProperty("worded", true);
    buttons_->insertWidget(buttons_->count() - 1, button);
}

void PixelEditor::showToolbox() {
    const bool gradient = toolbox_.tool == PixelTool::Gradient;
    secondLabel_->setText(gradient ? tr("to") : tr("Width"));
    endLevel_->setVisible(gradient);
    width_->setVisible(!gradient);
    width_->setEnabled(toolbox_.tool == PixelTool::Brush);
    canvas_->setToolbox(toolbox_);
    showHint();
}

void PixelEditor::showHint() {
    const QString hint = toolWords().at(static_cast<std::size_t>(toolbox_.tool)).hint;
    hint_->setText(pointed_.isEmpty() ? hint : pointed_ + "\n\n" + hint);
}

} // namespace beamwright
