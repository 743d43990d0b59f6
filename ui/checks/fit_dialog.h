#pragma once

#include "core/fit/fit.h"
#include "ui/document/workbench.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace beamwright {

class ChoiceBox;
class NumberField;

/// Solves for the focused lamps' levels. Every view shows the result until it is applied, as one undo step, or
/// dropped.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    FitDialog(Workbench& workbench, QWidget* parent);

    void done(int result) override;

private:
    struct Target {
        QString title;
        Beam beam; ///< Of a file. Without layers, it is `choice`.
        BeamChoice choice;
    };

    void listTargets();
    void askTargetFile();
    /// The result no longer answers what the dialog asks.
    void forget();
    [[nodiscard]] bool isToRule() const;
    [[nodiscard]] const Rule& rule() const;
    [[nodiscard]] FitScope scope() const;
    void solve();
    void apply(const DesignLevels& levels);

    Workbench* workbench_;
    DesignLevels start_;
    std::vector<Target> targets_;
    std::optional<DesignLevels> solved_;
    QComboBox* goal_;
    ChoiceBox* rules_;
    ChoiceBox* targetBox_;
    QPushButton* file_;
    QComboBox* locks_;
    NumberField* flux_;
    NumberField* power_;
    NumberField* smoothing_;
    QLineEdit* name_;
    QLabel* outcome_;
    QPushButton* solve_ = nullptr;
    QPushButton* apply_ = nullptr;
};

} // namespace beamwright
