#pragma once

#include "core/rules/robustness.h"
#include "ui/document/workbench.h"

#include <QDialog>

class QLabel;

namespace beamwright {

class ChoiceBox;
class ListingView;
class NumberField;

/// The focused beam's pass rate under scatter, and the sources that its verdict hangs on.
class RobustnessDialog : public QDialog {
    Q_OBJECT

public:
    RobustnessDialog(Workbench& workbench, QWidget* parent);

private:
    void run();

    Workbench* workbench_;
    std::vector<LampChoice> turns_;
    ChoiceBox* lamp_;
    std::vector<NumberField*> fields_; ///< In the order of Scatter's members.
    QLabel* rate_;
    ListingView* trials_;
    QLabel* hinge_;
    ListingView* outages_;
    Robustness study_;
};

} // namespace beamwright
