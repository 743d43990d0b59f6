#pragma once

#include "ui/document/workbench.h"

#include <QStatusBar>

class QLabel;

namespace beamwright {

/// The value under the pointer, the beam's flux and peak, and each lamp's power.
class ReadoutBar : public QStatusBar {
    Q_OBJECT

public:
    ReadoutBar(Workbench& workbench, QWidget* parent);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showPointer();
    void showFigures();

    Workbench* workbench_;
    QLabel* pointer_;
    QLabel* figures_;
};

} // namespace beamwright
