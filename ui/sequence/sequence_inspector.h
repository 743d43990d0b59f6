#pragma once

#include "ui/document/workbench.h"
#include "ui/widgets/column_panel.h"

class QLabel;

namespace beamwright {

class ChoiceBox;
class Form;

/// The numbers of what is chosen in the timeline, and the settings of the light functions.
class SequenceInspector : public ColumnPanel {
    Q_OBJECT

public:
    explicit SequenceInspector(Workbench& workbench);

    [[nodiscard]] QSize sizeHint() const override { return {280, 520}; }

private:
    void refresh();
    void followPick();

    Workbench* workbench_;
    Form* picked_;
    QLabel* hint_;
    ChoiceBox* groups_;
    Form* settings_;
    QLabel* note_;
    std::optional<TrackId> track_;
};

} // namespace beamwright
