#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;

namespace beamwright {

class AlarmLabel;
class NumberField;

/// Each lamp's power and its limit, over the table of channels, watts and duty curves.
class WiringEditor : public QWidget {
    Q_OBJECT

public:
    explicit WiringEditor(Workbench& workbench);

private:
    void refresh();

    Workbench* workbench_;
    PerSide<QLabel*> powers_{};
    PerSide<NumberField*> limits_{};
    AlarmLabel* refusal_;
};

/// What a lamp draws now: "41.2 W", "40.0 W (limited)", or empty if its wiring has no watts.
[[nodiscard]] QString powerText(const Document& document, Side side);

} // namespace beamwright
