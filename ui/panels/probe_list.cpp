#include "ui/panels/probe_list.h"

#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace beamwright {
namespace {

constexpr int valueRole = Qt::UserRole;
constexpr int placeRole = Qt::UserRole + 1;

/// Name and value on one line, the place quietly below.
class ProbeDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override {
        return {100, 2 * option.fontMetrics.height() + 9};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, option.palette.mid());
        }
        const QRect inner = option.rect.adjusted(9, 4, -9, -4);
        const QString value = index.data(valueRole).toString();
        const int room = inner.width() - option.fontMetrics.horizontalAdvance(value) - 8;
        painter->setFont(option.font);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(inner, Qt::AlignTop | Qt::AlignRight, value);
        painter->drawText(inner, Qt::AlignTop,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, room));
        painter->setFont(smallFont());
        painter->setPen(option.palette.color(QPalette::PlaceholderText));
        painter->drawText(
            inner, Qt::AlignBottom,
            painter->fontMetrics().elidedText(index.data(placeRole).toString(), Qt::ElideRight, inner.width()));
    }
};

} // namespace

ProbeList::ProbeList(Workbench& workbench, QMenu& menu)
    : HintedTree(tr("Double-click a spot in any view to pin a probe there.")), workbench_(&workbench) {
    setAccessibleName(tr("Probes"));
    setRootIsDecorated(false);
    setItemDelegate(new ProbeDelegate(this));
    addCommand(menu, {tr("Add Probe at an &Angle…")}, [this] { add(Direction{}); });
    addCommand(menu, {tr("Add Probe at a &Point…")}, [this] { add(Sensor{{50.0, 0.0, 0.0}}); });
    menu.addSeparator();
    needProbe_ = {addCommand(menu, {tr("Mo&ve Probe…")}, [this] { relocate(); }),
                  addCommand(menu, {tr("&Rename Probe…")}, [this] { rename(); }),
                  addCommand(menu, {tr("&Delete Probe"), QKeySequence::Delete}, [this] { remove(); })};
    needProbe_.back()->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addActions(menu.actions());

    connect(this, &QTreeWidget::itemActivated, this, &ProbeList::relocate);
    connect(this, &QTreeWidget::currentItemChanged, this, &ProbeList::enableCommands);
    connect(this, &QTreeWidget::itemClicked, this, [this] {
        if (const auto index = current()) {
            workbench_->pick(workbench_->document().project().probes[*index].spot);
        }
    });
    refreshOn(workbench.document(), &Document::changed, *this, [this] { refresh(); });
    enableCommands();
}

void ProbeList::refresh() {
    const std::vector<Probe>& probes = workbench_->document().project().probes;
    setRowCount(static_cast<int>(probes.size()));
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem& item = *topLevelItem(row);
        item.setText(0, toQt(probes[row].name));
        item.setData(0, valueRole, valueText(workbench_->lighting(), probes[row].spot));
        item.setData(0, placeRole, placeText(probes[row].spot));
    }
}

void ProbeList::enableCommands() {
    for (QAction* action : needProbe_) {
        action->setEnabled(current().has_value());
    }
}

std::optional<std::size_t> ProbeList::current() const {
    const int row = currentIndex().row();
    return row >= 0 && row < std::ssize(workbench_->document().project().probes)
               ? std::optional<std::size_t>(row)
               : std::nullopt;
}

std::optional<Spot> ProbeList::askPlace(const QString& title, const Spot& spot) {
    if (const auto* sensor = std::get_if<Sensor>(&spot)) {
        const auto metres = [](const QString& label, double value) {
            return NumberQuestion{{label, "m", sensorBounds, 3, 0.1}, value};
        };
        const glm::dvec3& at = sensor->position;
        const auto xyz = askNumbers(
            this, title,
            {metres(tr("x, forward"), at.x), metres(tr("y, left"), at.y), metres(tr("z, up"), at.z)});
        return xyz ? std::optional<Spot>(Sensor{{xyz->at(0), xyz->at(1), xyz->at(2)}, sensor->normal})
                   : std::nullopt;
    }
    return askDirection(this, title, std::get<Direction>(spot));
}

void ProbeList::add(const Spot& suggestion) {
    if (const auto spot = askPlace(tr("Add Probe"), suggestion)) {
        workbench_->pinProbe(*spot);
    }
}

void ProbeList::relocate() {
    Document& document = workbench_->document();
    if (const auto index = current()) {
        if (const auto spot = askPlace(tr("Move Probe"), document.project().probes[*index].spot)) {
            document.edit(tr("Move Probe"),
                          [&](Project& project, auto&) { project.probes[*index].spot = *spot; });
        }
    }
}

void ProbeList::rename() {
    Document& document = workbench_->document();
    if (const auto index = current()) {
        if (const auto name = askNameAmong(this, tr("Rename Probe"), document.project().probes, *index)) {
            document.edit(tr("Rename Probe"),
                          [&](Project& project, auto&) { project.probes[*index].name = *name; });
        }
    }
}

void ProbeList::remove() {
    if (const auto index = current()) {
        workbench_->document().edit(tr("Delete Probe"), [&](Project& project, auto&) {
            project.probes.erase(project.probes.begin() + static_cast<std::ptrdiff_t>(*index));
        });
    }
}

} // namespace beamwright
