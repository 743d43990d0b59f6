#include "ui/drive/prop_panel.h"

#include "core/project/project_drive.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/wording.h"

#include <QLabel>
#include <QListWidget>

namespace beamwright {

PropPanel::PropPanel(Document& document)
    : document_(&document), list_(new QListWidget),
      hint_(noteLabel("propHint", true,
                      tr("Nothing stands beside the route yet. Add a grey target or a pedestrian with +, or "
                         "drop a 3D model on the window."))),
      form_(new DriveForm(document)) {
    setColumn({hint_, list_, form_});
    list_->setObjectName("props");
    list_->setAccessibleName(tr("Things"));
    list_->setFixedHeight(92);
    auto* remove = new QAction(list_);
    remove->setShortcut(Qt::Key_Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    list_->addAction(remove);
    connect(remove, &QAction::triggered, this, &PropPanel::removeChosen);
    refreshOn(*list_, &QListWidget::currentRowChanged, *this, [this] { refresh(); });
    refreshOn(document, &Document::changed, *this, [this] { refresh(); });
    refresh();
}

void PropPanel::removeChosen() {
    document_->edit(tr("Remove the Thing"), [&](Project& project, const Focus& /*focus*/) {
        std::vector<Prop>& props = project.drive.props;
        if (const int row = list_->currentRow(); row >= 0 && row < std::ssize(props)) {
            const std::string model = props[row].model;
            props.erase(props.begin() + row);
            if (const auto index = indexOf(project.models, model);
                index && std::ranges::count(props, model, &Prop::model) == 0) {
                removeModel(project, *index);
            }
        }
    });
}

void PropPanel::addPropFields(const Project& project, std::size_t index) {
    const Prop& prop = project.drive.props[index];
    const auto add = [&](const QString& name, const NumberSpec& spec, double& (*field)(Prop&),
                         double factor = 1.0) {
        Prop shown = prop;
        form_->addNumber(name, spec, factor * field(shown), [=](Project& edited, double value) {
            if (index < edited.drive.props.size()) {
                field(edited.drive.props[index]) = value / factor;
            }
        });
    };
    add("propAlong", {tr("Along the route"), "m", propAlongBounds, 1, 5.0},
        [](Prop& own) -> double& { return own.along; });
    add("propLeft", {tr("Left of our lane"), "m", propLeftBounds, 2, 0.25},
        [](Prop& own) -> double& { return own.left; });
    add("propLift", {tr("Above ground"), "m", propLiftBounds, 2, 0.1},
        [](Prop& own) -> double& { return own.lift; });
    add("propTurn", {tr("Turned left"), "°", horizontalBounds, 0, 15.0},
        [](Prop& own) -> double& { return own.turn.value; });
    add("propScale", {tr("Scale"), "×", propScaleBounds, 2, 0.1},
        [](Prop& own) -> double& { return own.scale; });
    if (const auto model = indexOf(project.models, prop.model)) {
        addModelFields(project.models[*model], *model);
    } else if (prop.kind == ThingKind::GreyTarget) {
        add(
            "propReflectance", {tr("Reflectance"), "%", {0.0, 100.0}, 1, 1.0},
            [](Prop& own) -> double& { return own.reflectance; }, 100.0);
    }
}

void PropPanel::addModelFields(const UserModel& model, std::size_t index) {
    std::vector<double> units{1.0, 0.1, 0.01, 0.001, 0.0254, 0.3048};
    QStringList titles{"m", "dm", "cm", "mm", tr("inch"), tr("foot")};
    const auto current =
        static_cast<std::size_t>(std::ranges::find(units, model.metresPerUnit) - units.begin());
    if (current == units.size()) {
        units.push_back(model.metresPerUnit);
        titles << measureText(model.metresPerUnit) + " m";
    }
    const glm::dvec3 size = sizeOf(model);
    form_->addHeading(
        tr("Model: %1 × %2 × %3 m").arg(measureText(size.x), measureText(size.y), measureText(size.z)));
    form_->addChoice("modelUnit", tr("Unit"), titles, current, [=](Project& edited, std::size_t unit) {
        edited.models.at(index).metresPerUnit = units.at(unit);
    });
    form_->addChoice(
        "modelUp", tr("Up axis"), {"x", "y", "z"}, static_cast<std::size_t>(model.up),
        [=](Project& edited, std::size_t axis) { edited.models.at(index).up = static_cast<UpAxis>(axis); });
    form_->addField({.name = "modelWindows",
                     .spec = {.label = tr("Lit windows")},
                     .value = model.hasWindows ? 1.0 : 0.0,
                     .isSwitch = true},
                    [=](Project& edited, double on) { edited.models.at(index).hasWindows = on != 0.0; });
}

void PropPanel::refresh() {
    const Project& project = document_->project();
    const QStringList names = toQt(namesOf(project.drive.props));
    const QSignalBlocker quiet(list_);
    if (names.size() != list_->count()) {
        // A new one is the one to work on.
        const auto row = static_cast<int>(names.size() > list_->count()
                                              ? names.size() - 1
                                              : std::min<qsizetype>(list_->currentRow(), names.size() - 1));
        list_->clear();
        list_->addItems(names);
        list_->setCurrentRow(row);
    }
    for (int row = 0; row < list_->count(); ++row) {
        list_->item(row)->setText(names[row]);
    }
    hint_->setVisible(names.isEmpty());
    list_->setVisible(!names.isEmpty());
    if (list_->currentRow() >= 0) {
        addPropFields(project, list_->currentRow());
    }
    form_->showAdded();
}

} // namespace beamwright
