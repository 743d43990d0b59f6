#include "ui/import/draft_list.h"

#include "ui/widgets/listing_view.h"
#include "ui/widgets/wording.h"

#include <QHeaderView>

namespace beamwright {
namespace {

enum DraftColumn : std::uint8_t {
    NumberColumn,
    FileColumn,
    FluxColumn,
    PeakColumn,
    PlaceColumn,
    DetectedColumn
};

Tone toneOf(const ImportDraft::Row& row) {
    if (!row.file) {
        return Tone::Bad;
    }
    return row.file->warnings.empty() ? Tone::Plain : Tone::Doubtful;
}

QStringList figuresOf(const Distribution& light) {
    const auto [intensity, direction] = peakOf(light);
    return {measureText(fluxOf(light).value), measureText(intensity.value), placeText(direction)};
}

} // namespace

DraftList::DraftList() : HintedTree({}) {
    setObjectName("files");
    setAccessibleName(tr("Files"));
    setProperty("listing", true);
    setRootIsDecorated(false);
    setHeaderHidden(false);
    setTextElideMode(Qt::ElideMiddle); // Files differ in the numbers at their ends.
    setHeaderLabels({tr("No."), tr("File"), tr("Flux, lm"), tr("Peak, cd"), tr("Peak at"), tr("Detected")});
    header()->setSectionsMovable(false);
    for (const int column : {FluxColumn, PeakColumn}) {
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    // Queued, since what follows may open a dialog while the view is still handling the click.
    connect(
        this, &QTreeWidget::itemChanged, this,
        [this](QTreeWidgetItem* item) {
            Q_EMIT ticked(indexOfTopLevelItem(item), item->checkState(NumberColumn) == Qt::Checked);
        },
        Qt::QueuedConnection);
}

void DraftList::showDraft(const ImportDraft& draft) {
    const QSignalBlocker quiet(this);
    setRowCount(static_cast<int>(draft.rows().size()));
    std::map<const Distribution*, Figures> known = std::exchange(figures_, {});
    int index = 0;
    int number = 0;
    for (const ImportDraft::Row& row : draft.rows()) {
        QStringList texts{row.included ? QString::number(++number) : "", toQt(row.name), "", "", ""};
        if (row.source) {
            const SharedDistribution& light = row.source->distribution;
            Figures& figures = figures_[light.get()] = known[light.get()];
            figures = figures.light ? figures : Figures{light, figuresOf(*light)};
            texts = texts.first(FluxColumn) + figures.texts;
        }
        texts << (row.file ? toQt(row.detected) : tr("Cannot be read"));
        const Tone tone = toneOf(row);
        QTreeWidgetItem& item = *topLevelItem(index++);
        item.setCheckState(NumberColumn, row.included ? Qt::Checked : Qt::Unchecked);
        for (int column = 0; column < columnCount(); ++column) {
            item.setText(column, texts[column]);
            item.setTextAlignment(column,
                                  Qt::Alignment(headerItem()->textAlignment(column)) | Qt::AlignVCenter);
            item.setForeground(column, row.included
                                           ? colourOfTone(column == FileColumn ? tone : Tone::Plain, palette())
                                           : palette().color(QPalette::PlaceholderText));
        }
        item.setToolTip(FileColumn, "<p>" + toQt(displayName(row.path)).toHtmlEscaped() + "</p>");
        item.setToolTip(DetectedColumn, "<p>" + texts[DetectedColumn].toHtmlEscaped() + "</p>");
    }
    for (int column = 0; column < DetectedColumn; ++column) {
        resizeColumnToContents(column);
        setColumnWidth(column, std::min(columnWidth(column) + 10, 280));
    }
    if (!currentItem() && topLevelItemCount() > 0) {
        setCurrentRow(0);
    }
}

std::optional<std::size_t> DraftList::currentRow() const {
    return currentItem() ? std::optional<std::size_t>(indexOfTopLevelItem(currentItem())) : std::nullopt;
}

void DraftList::setCurrentRow(std::size_t row) {
    setCurrentItem(topLevelItem(static_cast<int>(row)));
}

} // namespace beamwright
