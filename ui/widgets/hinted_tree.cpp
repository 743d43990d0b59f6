#include "ui/widgets/hinted_tree.h"

#include <QPainter>

namespace beamwright {

HintedTree::HintedTree(QString hint) : hint_(std::move(hint)) {
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setUniformRowHeights(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void HintedTree::setHint(const QString& hint) {
    if (std::exchange(hint_, hint) != hint) {
        viewport()->update();
    }
}

void HintedTree::setRowCount(int count) {
    while (topLevelItemCount() > count) {
        delete takeTopLevelItem(topLevelItemCount() - 1);
    }
    while (topLevelItemCount() < count) {
        addTopLevelItem(new QTreeWidgetItem);
    }
}

void HintedTree::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(14, 6, -14, -6), Qt::AlignCenter | Qt::TextWordWrap,
                         hint_);
    }
}

} // namespace beamwright
