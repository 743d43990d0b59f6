#include "ui/panels/inspector.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/value_row.h"
#include "ui/widgets/wording.h"

#include <QGridLayout>
#include <QLabel>

namespace beamwright {
namespace {

/// The chosen lamps of a design, or the chosen module of each.
template <typename Part>
std::vector<Part*> partsOf(Design& design, Workbench& workbench) {
    std::vector<Part*> parts;
    for (const Side side : sidesOf(workbench.document().focus().lamps)) {
        Lamp& lamp = design.lamps[side];
        if constexpr (std::is_same_v<Part, Lamp>) {
            parts.push_back(&lamp);
        } else if (const std::size_t module = workbench.attention().module(); module < lamp.modules.size()) {
            parts.push_back(&lamp.modules[module]);
        }
    }
    return parts;
}

/// A number that is selected in both lamps counts once.
QString selectionText(const Design& design, const Selection& selection) {
    if (selection.empty()) {
        return QObject::tr("No LED selected");
    }
    const auto right = std::ranges::lower_bound(selection, SourceId{Side::Right, 0});
    std::size_t count = selection.size();
    for (auto left = selection.begin(), other = right; left != right && other != selection.end();) {
        count -= left->index == other->index ? 1 : 0;
        ++(left->index < other->index ? left : other);
    }
    const auto [side, index] = selection.front();
    const bool pixels = moduleOf(design.lamps[side], index).pixels.has_value();
    if (count > 1) {
        return (pixels ? QObject::tr("%L1 pixels") : QObject::tr("%L1 LEDs")).arg(count);
    }
    return (pixels ? QObject::tr("Pixel %1: %2") : QObject::tr("LED %1: %2"))
        .arg(index + 1)
        .arg(toQt(sourceName(design.lamps[side], index)));
}

} // namespace

Inspector::Inspector(Workbench& workbench)
    : workbench_(&workbench), grid_(new QGridLayout), modules_(new ChoiceBox(tr("Module"))),
      bits_(new ChoiceBox(tr("Dimming"))) {
    auto* content = new QWidget;
    content->setLayout(grid_);
    grid_->setContentsMargins(10, 0, 8, 8);
    grid_->setVerticalSpacing(3);
    grid_->setHorizontalSpacing(6);
    grid_->setColumnStretch(1, 1);
    addSelectionRows();
    addLampRows();
    addModuleRows();
    grid_->setRowStretch(grid_->rowCount(), 1);
    setContent(content);
    setMinimumWidth(content->minimumSizeHint().width() + 10);

    connect(&workbench.document(), &Document::changed, this, &Inspector::refresh);
    connect(&workbench.attention(), &Attention::selectionChanged, this, &Inspector::refresh);
    connect(&workbench.attention(), &Attention::moduleChanged, this, &Inspector::refresh);
    refresh();
}

QLabel* Inspector::addHeading(const QString& text, QWidget* beside) {
    grid_->setRowMinimumHeight(grid_->rowCount(), grid_->count() == 0 ? 0 : 6);
    auto* heading = new QLabel(text);
    heading->setObjectName("sectionTitle");
    heading->setTextFormat(Qt::PlainText);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const int row = grid_->rowCount();
    grid_->addWidget(heading, row, 0, 1, beside ? 1 : 3);
    if (beside) {
        grid_->addWidget(beside, row, 1, 1, 2);
    }
    return heading;
}

ValueRow* Inspector::addRow(const QString& name, const NumberSpec& spec, Bounds usual, Read read,
                            const Write& write) {
    auto* row = new ValueRow(*grid_, name, spec, usual);
    connect(row, &ValueRow::edited, this, [this, write](double value, Gesture gesture) {
        write(value, gesture);
        refresh(); // Also where the edit changed nothing, the row must show what is kept.
    });
    refreshers_.emplace_back([this, row, read = std::move(read)] {
        row->showValues(workbench_->document().project().designs.empty() ? std::vector<double>() : read());
    });
    return row;
}

template <typename Part>
void Inspector::addPartRow(const QString& name, const NumberSpec& spec, Bounds usual, double& (*field)(Part&),
                           double scale) {
    const auto read = [=, this] {
        std::vector<double> values;
        for (Part* part : partsOf<Part>(shown_, *workbench_)) {
            values.push_back(scale * field(*part));
        }
        return values;
    };
    const auto write = [=, this](double value, Gesture gesture) {
        const auto change = [&](Design& design) {
            for (Part* part : partsOf<Part>(design, *workbench_)) {
                field(*part) = value / scale;
            }
        };
        workbench_->document().editDesign(tr("Change %1").arg(spec.label), change, gesture);
    };
    addRow(name, spec, usual, read, write);
}

template <typename Part>
void Inspector::addAimRows(const QString& prefix) {
    const auto spec = [](const QString& label) { return NumberSpec{label, "°", aimBounds, 2, 0.05}; };
    addPartRow<Part>(prefix + "AimH", spec(tr("Aim right")), {-10, 10},
                     [](Part& part) -> double& { return part.aim.h.value; });
    addPartRow<Part>(prefix + "AimV", spec(tr("Aim up")), {-3, 3},
                     [](Part& part) -> double& { return part.aim.v.value; });
    addPartRow<Part>(prefix + "Roll", spec(tr("Roll")), {-10, 10},
                     [](Part& part) -> double& { return part.aim.roll.value; });
}

void Inspector::addSelectionRows() {
    selectionHeading_ = addHeading({});
    Document& document = workbench_->document();
    const Attention& attention = workbench_->attention();
    const auto read = [&] {
        const DesignLevels levels = document.levels();
        // The first level, and the first that differs from it.
        std::vector<double> values;
        for (const SourceId source : attention.selection()) {
            const double percent = 100.0 * effectiveLevel(document.design(), levels, source);
            if (values.empty() || percent != values.front()) {
                values.push_back(percent);
            }
            if (values.size() == 2) {
                break;
            }
        }
        return values;
    };
    const auto write = [&](double percent, Gesture gesture) {
        const auto dim = [&](DesignLevels& levels) {
            setLevels(levels, attention.selection(), static_cast<float>(percent / 100.0));
        };
        document.editLevels(tr("Dim LEDs"), attention.selection(), dim, gesture);
    };
    ValueRow* row = addRow("level", {tr("Level"), "%", {0, 100}, 1, 1.0}, {0, 100}, read, write);
    // A step smaller than the dimming's own would be rounded away.
    refreshers_.emplace_back([&, row] {
        double step = 0.01;
        for (const Side side : bothSides) {
            for (const ModuleRun& run : runsOf(document.design().lamps[side])) {
                step = selectedIn(attention.selection(), side, run).empty()
                           ? step
                           : std::max(step, levelStep(run.module->bits));
            }
        }
        row->setKeyStep(100.0 * step);
    });
}

void Inspector::addLampRows() {
    lampHeading_ = addHeading({});
    const auto metres = [](const QString& label, Bounds bounds) {
        return NumberSpec{label, "m", bounds, 3, 0.01};
    };
    addPartRow<Lamp>("height", metres(tr("Height"), positionBounds), {0.2, 1.5},
                     [](Lamp& lamp) -> double& { return lamp.position.z; });
    addRow(
        "spacing", metres(tr("Spacing"), {0.0, positionBounds.most}), {0.0, 2.5},
        [this] { return std::vector{shown_.lamps.left.position.y - shown_.lamps.right.position.y}; },
        [this](double value, Gesture gesture) {
            workbench_->document().editDesign(
                tr("Change Spacing"), [&](Design& design) { setSpacing(design, Metres{value}); }, gesture);
        });
    addPartRow<Lamp>("depth", metres(tr("Depth"), positionBounds), {-1.0, 1.0},
                     [](Lamp& lamp) -> double& { return lamp.position.x; });
    addAimRows<Lamp>("lamp");
    addPartRow<Lamp>(
        "transmission", {tr("Transmission"), "%", {0, 100}, 1, 1.0}, {0, 100},
        [](Lamp& lamp) -> double& { return lamp.transmission; }, 100.0);
}

void Inspector::addModuleRows() {
    addHeading(tr("Module"), modules_);
    connect(modules_, &QComboBox::activated, this,
            [this](int index) { workbench_->attention().setModule(static_cast<std::size_t>(index)); });
    const auto spec = [](const QString& label) { return NumberSpec{label, "m", offsetBounds, 3, 0.005}; };
    const Bounds usual{-0.3, 0.3};
    addPartRow<Module>("offsetX", spec(tr("Forward")), usual,
                       [](Module& module) -> double& { return module.offset.x; });
    addPartRow<Module>("offsetY", spec(tr("Left")), usual,
                       [](Module& module) -> double& { return module.offset.y; });
    addPartRow<Module>("offsetZ", spec(tr("Up")), usual,
                       [](Module& module) -> double& { return module.offset.z; });
    addAimRows<Module>("module");
    addPartRow<Module>("colourTemperature", {tr("Colour"), "K", colourTemperatureBounds, 0, 100.0},
                       {2700, 7000}, [](Module& module) -> double& { return module.colourTemperature; });

    bits_->setObjectName("bits");
    bits_->addItem(tr("Unquantised"));
    for (int bits = 1; bits <= mostBits; ++bits) {
        bits_->addItem(tr("%1-bit").arg(bits));
    }
    const int row = grid_->rowCount();
    grid_->addWidget(new QLabel(tr("Dimming")), row, 0);
    grid_->addWidget(bits_, row, 1, 1, 2);
    connect(bits_, &QComboBox::activated, this, [this](int bits) {
        workbench_->document().editDesign(tr("Change Dimming"), [&](Design& design) {
            for (Module* module : partsOf<Module>(design, *workbench_)) {
                module->bits = bits;
            }
        });
    });
}

void Inspector::refreshModuleChoice() {
    QStringList names;
    for (const Lamp* lamp : partsOf<Lamp>(shown_, *workbench_)) {
        for (auto i = static_cast<std::size_t>(names.size()); i < lamp->modules.size(); ++i) {
            names << toQt(lamp->modules[i].name);
        }
    }
    modules_->showChoices(names, workbench_->attention().module());
    const std::vector<Module*> modules = partsOf<Module>(shown_, *workbench_);
    const bool alike = !modules.empty() && modules.front()->bits == modules.back()->bits;
    bits_->setEnabled(!modules.empty());
    bits_->setPlaceholderText(modules.empty() ? QString() : tr("Differs between the lamps"));
    bits_->setCurrentIndex(alike ? modules.front()->bits : -1);
}

void Inspector::refresh() {
    shown_ = workbench_->document().design();
    selectionHeading_->setText(selectionText(shown_, workbench_->attention().selection()));
    const std::array lampTitles{tr("Left lamp"), tr("Right lamp"), tr("Both lamps")};
    lampHeading_->setText(lampTitles.at(static_cast<std::size_t>(workbench_->document().focus().lamps)));
    refreshModuleChoice();
    for (const auto& refresher : refreshers_) {
        refresher();
    }
}

} // namespace beamwright
