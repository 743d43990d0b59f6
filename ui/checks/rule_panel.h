#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

class QLabel;

namespace beamwright {

class ChoiceBox;
class HintedTree;

/// Offers every rule of a project, with `current` chosen.
void showRules(ChoiceBox& box, const RuleSettings& settings, const Rule& current);

/// The focused beam against its rule, the worst requirement first. A click on one selects the sources behind
/// it.
class RulePanel : public QWidget {
    Q_OBJECT

public:
    explicit RulePanel(Workbench& workbench);

    [[nodiscard]] QSize sizeHint() const override { return {310, 320}; }

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void chooseRule(int index);
    void refresh();
    void showVerdict(const std::vector<Check>& checks);
    void showRow(int index);
    void showCauses(int index);

    Workbench* workbench_;
    ChoiceBox* rules_;
    QLabel* verdict_;
    QLabel* standing_;
    HintedTree* list_;
    QLabel* causes_;
    std::vector<LampFinding> rows_;
    std::string chosen_; ///< The requirement whose causes were asked for.
};

} // namespace beamwright
