#pragma once

#include <QScrollArea>

namespace beamwright {

/// A panel whose widgets stand one below the other, and scroll if they must.
class ColumnPanel : public QScrollArea {
protected:
    void setContent(QWidget* content);
    void setColumn(std::initializer_list<QWidget*> widgets);
};

} // namespace beamwright
