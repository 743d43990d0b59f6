#pragma once

#include "ui/drive/drive_form.h"
#include "ui/drive/driving.h"
#include "ui/widgets/column_panel.h"

class QLabel;
class QSlider;

namespace beamwright {

/// Where, among whom and how the drive goes.
class CoursePanel : public ColumnPanel {
    Q_OBJECT

public:
    explicit CoursePanel(Driving& driving);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void addRoadFields(const Project& project);
    void addDrivingFields(const Project& project);
    void showPlace();

    Driving* driving_;
    DriveForm* form_;
    QSlider* place_;
    QLabel* note_;
};

} // namespace beamwright
