#include "ui/widgets/listing_view.h"

#include "core/files/file_system.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QAction>
#include <QClipboard>
#include <QEvent>
#include <QGuiApplication>
#include <QHeaderView>

namespace beamwright {

QColor colourOfTone(Tone tone, const QPalette& palette) {
    constexpr std::array<QRgb, 3> onDark{0x6FD598, 0xF2C14E, 0xFF7A72};
    constexpr std::array<QRgb, 3> onLight{0x14753C, 0x8A5F00, 0xB3261E};
    if (tone == Tone::Plain) {
        return palette.color(QPalette::Text);
    }
    return (isDark(palette) ? onDark : onLight).at(static_cast<std::size_t>(tone) - 1);
}

QString cellText(const ListingCell& cell) {
    return cell.number ? toQt(cell.text).replace('-', QChar(0x2212)) : toQt(cell.text);
}

void exportListing(QWidget* parent, const Listing& listing) {
    const QString path = askSavePath(parent, QObject::tr("Export the Table"), toQt(listing.name),
                                     {QObject::tr("Table (*.csv)")});
    if (const Status written = path.isEmpty() ? Status() : writeFile(toPath(path), csvText(listing));
        !written) {
        showError(parent, QObject::tr("The table was not exported."), written.error());
    }
}

ListingView::ListingView(const QString& name, const QString& hint) : HintedTree(hint) {
    setObjectName(name);
    setProperty("listing", true);
    setRootIsDecorated(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(24);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Copy the Table"), this, [this] { copy(); });
    addAction(tr("&Export as CSV…"), this, [this] { exportListing(this, listing_); });
}

void ListingView::showListing(Listing listing) {
    listing_ = std::move(listing);
    setHeaderHidden(listing_.rows.empty());
    setColumnCount(static_cast<int>(listing_.heads.size()));
    setHeaderLabels(toQt(listing_.heads));
    setRowCount(static_cast<int>(listing_.rows.size()));
    for (int column = 0; column < columnCount(); ++column) {
        const Qt::Alignment alignment =
            (listing_.isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter;
        headerItem()->setTextAlignment(column, alignment);
        for (int row = 0; row < topLevelItemCount(); ++row) {
            const ListingCell& cell = listing_.rows[row][column];
            topLevelItem(row)->setText(column, cellText(cell));
            topLevelItem(row)->setTextAlignment(column, alignment);
            topLevelItem(row)->setForeground(column, colourOfTone(cell.tone, palette()));
        }
    }
}

void ListingView::fitHeightTo(int rows) {
    ensurePolished();
    setFixedHeight(header()->sizeHint().height() +
                   rows * std::max(sizeHintForRow(0), fontMetrics().height() + 4) + 4);
}

void ListingView::changeEvent(QEvent* event) {
    HintedTree::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        showListing(listing_);
    }
}

void ListingView::copy() const {
    QGuiApplication::clipboard()->setText(toQt(delimitedText(listing_, '\t')));
}

} // namespace beamwright
