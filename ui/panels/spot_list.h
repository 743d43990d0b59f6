#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;

namespace beamwright {

class HintedTree;

/// Which LEDs light the spot last clicked, by share.
class SpotList : public QWidget {
    Q_OBJECT

public:
    explicit SpotList(Workbench& workbench);

    [[nodiscard]] QSize sizeHint() const override { return {290, 200}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] Selection sourceOfRow(int row) const;

    Workbench* workbench_;
    QLabel* place_;
    QLabel* value_;
    HintedTree* list_;
    std::vector<Contribution> rows_;
};

} // namespace beamwright
