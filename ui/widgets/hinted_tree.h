#pragma once

#include <QTreeWidget>

namespace beamwright {

/// A list or tree that says what to do next while it is empty.
class HintedTree : public QTreeWidget {
public:
    explicit HintedTree(QString hint);

    void setHint(const QString& hint);

    /// Adds or removes rows at the end, so that a refresh keeps the scroll position and the current row.
    void setRowCount(int count);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString hint_;
};

} // namespace beamwright
