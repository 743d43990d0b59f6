#pragma once

#include "ui/drive/drive_form.h"
#include "ui/widgets/column_panel.h"

class QLabel;

namespace beamwright {

/// The weather and the lights of the drive, and how the eye sees them.
class NightPanel : public ColumnPanel {
    Q_OBJECT

public:
    explicit NightPanel(Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Document* document_;
    QLabel* note_;
    DriveForm* form_;
};

} // namespace beamwright
