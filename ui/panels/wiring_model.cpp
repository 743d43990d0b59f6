#include "ui/panels/wiring_model.h"

#include "core/lamp/level_edits.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QLocale>

namespace beamwright {
namespace {

using WiringChange = std::function<void(Lamp&, std::size_t source)>;

Result<WiringChange> changeFor(int column, const QString& text) {
    if (column == WiringModel::Curve) {
        return parseDutyCurve(text.toStdString()).map([](const DutyCurve& curve) -> WiringChange {
            return [curve](Lamp& lamp, std::size_t source) { wiringAt(lamp, source).duty = curve; };
        });
    }
    const double number = typedNumber(QString(text).remove('W').trimmed()).value_or(-1.0);
    if (column == WiringModel::Watts) {
        if (!wattBounds.contains(number)) {
            return fail(tr("expected watts from 0 to %1.").arg(wattBounds.most).toStdString());
        }
        return [number](Lamp& lamp, std::size_t source) { wiringAt(lamp, source).watts = number; };
    }
    if (number != std::floor(number) || !Bounds{0.0, highestChannel}.contains(number)) {
        return fail(tr("expected a whole channel number from 0 to %1.").arg(highestChannel).toStdString());
    }
    return [channel = static_cast<int>(number)](Lamp& lamp, std::size_t source) {
        const int old = wiringAt(lamp, source).channel;
        for (const std::size_t other : wiredSources(lamp)) {
            int& taken = wiringAt(lamp, other).channel;
            taken = taken == channel ? old : taken;
        }
        wiringAt(lamp, source).channel = channel;
    };
}

} // namespace

WiringModel::WiringModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(&document, &Document::changed, this, &WiringModel::refresh);
}

void WiringModel::refresh() {
    Selection rows;
    for (const Side side : sidesOf(document_->focus().lamps)) {
        for (const std::size_t source : wiredSources(document_->design().lamps[side])) {
            rows.push_back({side, source});
        }
    }
    if (rows != rows_) {
        beginResetModel();
        shown_ = document_->design();
        rows_ = std::move(rows);
        selected_.clear();
        endResetModel();
    } else if (shown_.lamps != document_->design().lamps) {
        shown_ = document_->design();
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
    }
}

int WiringModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int WiringModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant WiringModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const std::array titles{tr("Lamp"), tr("LED"), tr("Name"), tr("Channel"), tr("Watts"), tr("Level to duty")};
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section == Curve) {
        return tr("linear, gamma 2.2, or pairs of level and duty in percent: 50:42 100:100");
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(
            Qt::AlignVCenter |
            (section == Number || section == Channel || section == Watts ? Qt::AlignRight : Qt::AlignLeft));
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.at(section) : QVariant();
}

Qt::ItemFlags WiringModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() >= Channel);
}

QVariant WiringModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return headerData(index.column(), Qt::Horizontal, role);
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    const auto [side, number] = rows_.at(index.row());
    const Module& module = moduleOf(shown_.lamps[side], number);
    const Wiring& wiring = wiringAt(shown_.lamps[side], number);
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    const std::array texts{side == Side::Left ? tr("Left") : tr("Right"),
                           QString::number(number + 1),
                           module.pixels ? tr("%1 (all %L2)").arg(toQt(module.name)).arg(sourceCount(module))
                                         : toQt(sourceName(shown_.lamps[side], number)),
                           QString::number(wiring.channel),
                           plain.toString(wiring.watts, 'f', QLocale::FloatingPointShortest),
                           toQt(dutyCurveText(wiring.duty))};
    return texts.at(index.column());
}

bool WiringModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    const auto change = changeFor(index.column(), value.toString());
    Q_EMIT refused(change ? QString() : toQt(change.error().cause));
    if (!change) {
        return false;
    }
    const auto row = static_cast<std::size_t>(index.row());
    const bool several = index.column() != Channel && std::ranges::count(selected_, row) > 0;
    Design wired = document_->design();
    for (const std::size_t each : several ? selected_ : std::vector{row}) {
        (*change)(wired.lamps[rows_.at(each).side], rows_.at(each).index);
    }
    if (channelClash(wired.lamps[rows_.at(row).side])) {
        Q_EMIT refused(
            tr("a pixel module takes a channel for each pixel, from its own on, and they would meet."));
        return false;
    }
    document_->editDesign(tr("Change Wiring"), [&](Design& design) { design = wired; });
    return true;
}

} // namespace beamwright
