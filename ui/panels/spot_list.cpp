#include "ui/panels/spot_list.h"

#include "ui/widgets/hinted_tree.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/wording.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>

namespace beamwright {
namespace {

enum Column : std::uint8_t { NumberColumn, NameColumn, ValueColumn, ShareColumn, SpotColumnCount };

} // namespace

SpotList::SpotList(Workbench& workbench)
    : workbench_(&workbench), place_(new QLabel), value_(new QLabel), list_(new HintedTree({})) {
    list_->setAccessibleName(tr("LEDs at the spot"));
    list_->setColumnCount(SpotColumnCount);
    list_->setRootIsDecorated(false);
    list_->setMouseTracking(true);
    list_->setMinimumHeight(40);
    list_->header()->setStretchLastSection(false);
    list_->header()->setMinimumSectionSize(20);
    list_->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    list_->setColumnWidth(NumberColumn, 42);
    list_->setColumnWidth(ValueColumn, 70);
    list_->setColumnWidth(ShareColumn, 54);
    place_->setContentsMargins(9, 1, 0, 4);
    place_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    value_->setContentsMargins(4, 1, 8, 4);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(place_, 0, 0);
    grid->addWidget(value_, 0, 1);
    grid->addWidget(list_, 1, 0, 1, 2);

    Attention& attention = workbench.attention();
    connect(list_, &QTreeWidget::entered, this,
            [&, this](const QModelIndex& at) { attention.hover(sourceOfRow(at.row())); });
    connect(list_, &QTreeWidget::clicked, this,
            [&, this](const QModelIndex& at) { attention.select(sourceOfRow(at.row())); });
    connect(&attention, &Attention::spotChanged, this, &SpotList::refresh);
    refreshOn(workbench.document(), &Document::changed, *this, [this] { refresh(); });
    refresh();
}

Selection SpotList::sourceOfRow(int row) const {
    return row >= 0 && row < std::ssize(rows_) ? Selection{rows_[row].source} : Selection();
}

void SpotList::resizeEvent(QResizeEvent* /*event*/) {
    list_->setColumnHidden(ValueColumn, width() < 280);
}

void SpotList::leaveEvent(QEvent* /*event*/) {
    workbench_->attention().hover({});
}

void SpotList::refresh() {
    const std::optional<Spot>& picked = workbench_->attention().spot();
    place_->setVisible(picked.has_value());
    value_->setVisible(picked.has_value());
    list_->setHint(picked ? tr("No LED lights this spot at its present level.")
                          : tr("Click a spot in any view\nto see which LEDs light it."));
    rows_ = picked ? workbench_->mainContributions(*picked) : std::vector<Contribution>();
    if (!picked) {
        list_->setRowCount(0);
        return;
    }
    const double total = measure(workbench_->lighting(), *picked);
    place_->setText(placeText(*picked));
    value_->setText(valueText(workbench_->lighting(), *picked));

    const auto fill = [&](int row, const QString& number, const QString& name, double share) {
        QTreeWidgetItem& item = *list_->topLevelItem(row);
        item.setText(NumberColumn, " " + number);
        item.setText(NameColumn, name);
        item.setText(ValueColumn, readingText(*picked, share * total));
        item.setText(ShareColumn, fixedText(100.0 * share, 1) + " %");
        item.setTextAlignment(ValueColumn, Qt::AlignRight | Qt::AlignVCenter);
        item.setTextAlignment(ShareColumn, Qt::AlignRight | Qt::AlignVCenter);
    };
    double rest = total > 0.0 ? 1.0 : 0.0;
    for (const Contribution& part : rows_) {
        rest -= part.share;
    }
    const bool withRest = rest >= 0.0005;
    list_->setRowCount(static_cast<int>(rows_.size()) + (withRest ? 1 : 0));
    for (int row = 0; row < std::ssize(rows_); ++row) {
        const auto [side, index] = rows_[row].source;
        const Lamp& lamp = workbench_->document().design().lamps[side];
        const QString letter = side == Side::Left ? "L" : "R";
        if (rows_[row].isStray) {
            fill(row, letter, tr("stray light of %1").arg(toQt(moduleOf(lamp, index).name)), rows_[row].share);
        } else {
            const bool pixel = moduleOf(lamp, index).pixels.has_value();
            fill(row, pixel ? letter : QString("%1 %2").arg(letter).arg(index + 1),
                 toQt(sourceName(lamp, index)), rows_[row].share);
        }
    }
    if (withRest) {
        fill(static_cast<int>(rows_.size()), {}, tr("all others"), rest);
    }
}

} // namespace beamwright
