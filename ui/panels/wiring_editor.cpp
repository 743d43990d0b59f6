#include "ui/panels/wiring_editor.h"

#include "core/lamp/power.h"
#include "ui/panels/wiring_model.h"
#include "ui/widgets/alarm_label.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/wording.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QTableView>

namespace beamwright {

QString powerText(const Document& document, Side side) {
    const Lamp& lamp = document.design().lamps[side];
    if (!hasWatts(lamp)) {
        return {};
    }
    const DesignLevels levels = document.levels();
    const double watts = powerOf(lamp, withinPowerLimit(document.design(), levels)[side]);
    return fixedText(watts, 1) + (watts < powerOf(lamp, levels[side]) ? QObject::tr(" W (limited)") : " W");
}

WiringEditor::WiringEditor(Workbench& workbench)
    : workbench_(&workbench), refusal_(new AlarmLabel("wiringRefusal")) {
    auto* lamps = new QGridLayout;
    lamps->setContentsMargins(10, 2, 8, 4);
    lamps->setVerticalSpacing(2);
    lamps->setHorizontalSpacing(8);
    lamps->setColumnStretch(0, 1);
    for (const Side side : bothSides) {
        const int row = side == Side::Left ? 0 : 1;
        powers_[side] = new QLabel;
        powers_[side]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        limits_[side] = new NumberField({tr("Power limit"), "W", {0.0, powerLimitBounds.most}, 2, 1.0});
        limits_[side]->setObjectName(toQt(sideNames.of(side)) + "PowerLimit");
        limits_[side]->setSpecialValueText(tr("None"));
        limits_[side]->setToolTip(tr("In watts; 0 for none"));
        lamps->addWidget(powers_[side], row, 0);
        lamps->addWidget(new QLabel(tr("Limit")), row, 1);
        lamps->addWidget(limits_[side], row, 2);
        connect(limits_[side], &NumberField::edited, this, [this, side](double watts, Gesture gesture) {
            workbench_->document().editDesign(
                tr("Change Power Limit"),
                [&](Design& design) {
                    design.lamps[side].powerLimit = watts > 0.0 ? std::optional(watts) : std::nullopt;
                },
                gesture);
        });
    }

    auto* model = new WiringModel(workbench.document(), this);
    auto* table = new QTableView;
    table->setObjectName("wiringTable");
    table->setAccessibleName(tr("Wiring"));
    table->setModel(model);
    table->setFrameShape(QFrame::NoFrame);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(18);
    table->verticalHeader()->setDefaultSectionSize(20);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultSectionSize(62);
    table->setColumnWidth(WiringModel::Channel, 76);
    for (const int column : {WiringModel::SourceName, WiringModel::Curve}) {
        table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    }
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, model, [table, model] {
        std::vector<std::size_t> rows;
        for (const QModelIndex& index : table->selectionModel()->selectedIndexes()) {
            rows.push_back(static_cast<std::size_t>(index.row()));
        }
        model->setSelectedRows(std::move(rows));
    });
    connect(model, &WiringModel::refused, this, [this](const QString& reason) {
        refusal_->say(tr("✖ Not taken: %1").arg(reason), true);
        refusal_->setVisible(!reason.isEmpty());
    });
    refusal_->setWordWrap(true);
    refusal_->hide();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(lamps);
    column->addWidget(table, 1);
    column->addWidget(refusal_);
    setFocusProxy(table);
    connect(&workbench.document(), &Document::changed, this, &WiringEditor::refresh);
    refresh();
}

void WiringEditor::refresh() {
    const Document& document = workbench_->document();
    for (const Side side : bothSides) {
        const QString power = powerText(document, side);
        powers_[side]->setText((side == Side::Left ? tr("Left lamp: %1") : tr("Right lamp: %1"))
                                   .arg(power.isEmpty() ? tr("no watts yet") : power));
        limits_[side]->showValue(document.design().lamps[side].powerLimit.value_or(0.0));
        limits_[side]->setEnabled(hasSources(document.design()));
    }
}

} // namespace beamwright
