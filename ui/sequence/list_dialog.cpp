#include "ui/sequence/list_dialog.h"

#include "ui/widgets/alarm_label.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/wording.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

namespace beamwright {

std::optional<ListChoice> askListChoice(QWidget* parent, const Design& design) {
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Export Intensity List"));
    dialog.setMinimumWidth(360);
    auto* form = new QFormLayout(&dialog);
    QSettings remembered;
    remembered.beginGroup("list");

    const auto addBox = [&](const char* name, const QString& label, const QStringList& choices) {
        auto* box = new ChoiceBox(label);
        box->setObjectName(name);
        box->showChoices(choices, std::min<std::size_t>(remembered.value(name).toUInt(), choices.size() - 1));
        form->addRow(label, box);
        return box;
    };
    const auto addRate = [&](const char* name, const QString& label, Bounds bounds, double usual) {
        auto* field = new NumberField({label, "kbit/s", bounds, 0, 125.0});
        field->setObjectName(name);
        field->showValue(remembered.value(name, usual).toDouble());
        form->addRow(label, field);
        return field;
    };
    QStringList formats;
    for (const ListFormat& format : listFormats()) {
        formats << toQt(format.name);
    }
    const std::array boxes{
        addBox("format", tr("Format"), formats),
        addBox("layout", tr("Values"), {tr("Levels by source"), tr("PWM duty by channel")}),
        addBox("bus", tr("Bus"), {tr("CAN"), tr("CAN FD")}),
        addBox("depth", tr("Image depth"), {tr("As the dimming needs"), tr("8-bit"), tr("16-bit")})};
    if (!checkColumnCount(design) && listFormats()[boxes[0]->currentIndex()].hasColumns) {
        boxes[0]->setCurrentIndex(
            static_cast<int>(std::ranges::count(listFormats(), true, &ListFormat::hasColumns)));
    }
    const std::array rates{
        addRate("bitRate", tr("Bit rate"), bitRateBounds, CanBus().bitRate),
        addRate("dataBitRate", tr("Data bit rate"), dataBitRateBounds, CanBus().dataBitRate)};
    auto* load = new AlarmLabel("busLoad");
    form->addRow(load);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, &dialog);
    form->addRow(buttons);

    const auto choice = [&] {
        const ListFormat& format = listFormats()[boxes[0]->currentIndex()];
        return ListChoice{
            format,
            {format.hasColumns ? static_cast<ListLayout>(boxes[1]->currentIndex()) : ListLayout::BySource,
             {static_cast<CanKind>(boxes[2]->currentIndex()), rates[0]->value(), rates[1]->value()},
             8 * boxes[3]->currentIndex()}};
    };
    const auto refresh = [&] {
        const auto [format, options] = choice();
        const bool can = format.writer == canLogWriter;
        boxes[2]->setEnabled(can);
        rates[0]->setEnabled(can);
        rates[1]->setEnabled(can && options.bus.kind == CanKind::Fd);
        boxes[1]->setEnabled(format.hasColumns);
        boxes[3]->setEnabled(format.writer == nullptr);
        const bool holds = checkListFormat(format, design, options).has_value();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(holds);
        if (!holds) {
            load->say(tr("▲ Too many sources for this format."), true);
            return;
        }
        const double share = can ? busLoadOf(design, options) : 0.0;
        const QString text =
            share > 1.0 ? tr("▲ Bus load %1 %: more than the bus can carry.") : tr("Bus load at most %1 %.");
        load->say(can ? text.arg(fixedText(100.0 * share, 1)) : QString(), can && share > 1.0);
    };
    for (const ChoiceBox* box : boxes) {
        QObject::connect(box, &QComboBox::currentIndexChanged, &dialog, refresh);
    }
    for (const NumberField* rate : rates) {
        QObject::connect(rate, &NumberField::edited, &dialog, refresh);
    }
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    refresh();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    for (const ChoiceBox* box : boxes) {
        remembered.setValue(box->objectName(), box->currentIndex());
    }
    for (const NumberField* rate : rates) {
        remembered.setValue(rate->objectName(), rate->value());
    }
    return choice();
}

} // namespace beamwright
