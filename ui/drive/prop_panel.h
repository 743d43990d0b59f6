#pragma once

#include "ui/drive/drive_form.h"
#include "ui/widgets/column_panel.h"

class QLabel;
class QListWidget;

namespace beamwright {

/// The things that the user has put beside the route, and the numbers of the chosen one.
class PropPanel : public ColumnPanel {
    Q_OBJECT

public:
    explicit PropPanel(Document& document);

    /// With the last prop that shows a model, the model goes too.
    void removeChosen();

private:
    void refresh();
    void addPropFields(const Project& project, std::size_t index);
    void addModelFields(const UserModel& model, std::size_t index);

    Document* document_;
    QListWidget* list_;
    QLabel* hint_;
    DriveForm* form_;
};

} // namespace beamwright
