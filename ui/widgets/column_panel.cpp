#include "ui/widgets/column_panel.h"

#include <QBoxLayout>

namespace beamwright {

void ColumnPanel::setColumn(std::initializer_list<QWidget*> widgets) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(10, 6, 8, 8);
    for (QWidget* widget : widgets) {
        column->addWidget(widget);
    }
    column->addStretch();
    setContent(content);
}

void ColumnPanel::setContent(QWidget* content) {
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

} // namespace beamwright
